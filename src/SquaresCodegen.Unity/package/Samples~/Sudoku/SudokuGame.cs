using SquaresCodegen.Puzzles;
using UnityEngine;

namespace SquaresCodegen.Samples
{
    /// <summary>
    /// Add this to a GameObject and press Play. Then choose "Take a hint" in the component's menu, or call Enter and TakeHint from
    /// your buttons.
    /// </summary>
    [GeneratePuzzles(9, PuzzleDifficulty.Medium, Count = 20, Seed = 1, Name = "Levels")]
    public partial class SudokuGame : MonoBehaviour
    {
        [Tooltip("Counted from 1.")]
        [Min(1)]
        public int level = 1;

        private Puzzle _puzzle;
        private byte[] _board;

        /// <summary>Rows and columns count from 0, and the value 0 erases. A given stays as it is.</summary>
        public void Enter(int row, int column, int value)
        {
            int cell = row * LevelsOrder + column;
            if (_puzzle.Givens[cell] == 0)
            {
                _board[cell] = (byte)value;
                Show();
            }
        }

        [ContextMenu("Take a hint")]
        public void TakeHint()
        {
            if (_puzzle?.FindHint(_board) is PuzzleHint hint)
            {
                Debug.Log(hint.Message);
                Enter(hint.Row, hint.Column, hint.Value);
            }
        }

        private void Start()
        {
            _puzzle = Puzzle.FromCells(LevelsGivens((level - 1) % LevelsCount));
            _board = _puzzle.Givens.ToArray();
            Show();
        }

        // Replace this with your own view.
        private void Show()
        {
            var text = new System.Text.StringBuilder();
            for (int cell = 0; cell < _board.Length; cell++)
            {
                bool endsRow = (cell + 1) % LevelsOrder == 0;
                text.Append(_board[cell] == 0 ? "_" : _board[cell].ToString());
                text.Append(endsRow ? '\n' : ' ');
            }

            Debug.Log(text + (_puzzle.IsSolvedBy(_board) ? "Solved!" : $"Cells that clash: {_puzzle.FindClashes(_board).Count}"));
        }
    }
}
