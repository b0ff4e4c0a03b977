namespace SquaresCodegen.Generator.Model;

/// <summary>The compilation, reduced to the few facts that decide what can be written.</summary>
/// <param name="Obstacle">Why no table can be written into this project, if that is so.</param>
/// <param name="InterfacesHoldCode">Whether an interface may have static members with bodies.</param>
/// <param name="HasWideConstants">Whether a span literal of elements wider than a byte is free to read.</param>
/// <param name="HasFastSpans">Whether a span is as quick to index as an array. On Mono it is not.</param>
internal sealed record Profile(string? Obstacle, bool InterfacesHoldCode, bool HasWideConstants, bool HasFastSpans);
