using System.Collections;
using UnityEngine;

namespace SquaresCodegen.Samples
{
    // Adding a member changes every row, so settle these before the first participant.
    public enum Technique { Mouse, Pen, Gaze }

    public enum Posture { Sitting, Standing }

    /// <summary>
    /// Add this to a GameObject, set the participant's number, and press Play. A technique needs training, so each has one block,
    /// with every posture inside it.
    /// </summary>
    [GenerateSquare(SquareKind.Blocked, typeof(Technique), typeof(Posture), Name = "Conditions")]
    public partial class StudyRunner : MonoBehaviour
    {
        [Tooltip("Counted from 1.")]
        [Min(1)]
        public int participant = 1;

        public float secondsPerTrial = 2;

        private IEnumerator Start()
        {
            Debug.Log($"Recruit a multiple of {ConditionsRows} participants.");

            // A span cannot live across a yield, so read one cell at a time with At, and not a whole Row.
            int row = (participant - 1) % ConditionsRows;
            for (int trial = 0; trial < ConditionsOrder; trial++)
            {
                (Technique technique, Posture posture) = ConditionsAt(row, trial);
                yield return RunTrial(technique, posture);
            }
        }

        // Replace this with your task.
        private IEnumerator RunTrial(Technique technique, Posture posture)
        {
            Debug.Log($"Participant {participant}: {technique}, {posture}");
            yield return new WaitForSeconds(secondsPerTrial);
        }
    }
}
