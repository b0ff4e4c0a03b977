using SquaresCodegen.Tool;

return App.Run(args, StandardStreams.Open());
