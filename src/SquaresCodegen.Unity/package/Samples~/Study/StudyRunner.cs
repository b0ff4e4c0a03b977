using System.Collections;
using System.Collections.Generic;
using UnityEngine;

namespace SquaresCodegen.Samples
{
    // Every combination of these is a condition. Adding a member changes every row, so settle them before the first participant.
    public enum Technique { Mouse, Pen, Gaze }

    public enum Posture { Sitting, Standing }

    /// <summary>Add this to a GameObject, set the participant's number and the scenes, and press Play.</summary>
    [GenerateSquare(SquareKind.Balanced, typeof(Technique), typeof(Posture), Name = "Conditions")]
    public partial class StudyRunner : MonoBehaviour
    {
        [Tooltip("Counted from 1.")]
        [Min(1)]
        public int participant = 1;

        [Tooltip("Two or more. Each is shown once under every condition.")]
        public List<string> scenes = new List<string> { "Office", "Street" };

        public float secondsPerTrial = 2;

        private IEnumerator Start()
        {
            // The scenes are known only now, so their table is made at run time.
            Square sceneOrders = Square.Create(SquareKind.Balanced, scenes.Count);
            Debug.Log($"Recruit a multiple of {ConditionsRows * sceneOrders.Rows} participants.");

            // The scenes' order moves on once for each round of the conditions, so that the two orders are not tied to each other.
            int index = participant - 1;
            string[] myScenes = sceneOrders.Arrange(scenes, index / ConditionsRows);

            // A span cannot live across a yield, so read one cell at a time with At, and not a whole Row.
            for (int block = 0; block < ConditionsOrder; block++)
            {
                (Technique technique, Posture posture) = ConditionsAt(index % ConditionsRows, block);
                foreach (string scene in myScenes)
                {
                    yield return RunTrial(technique, posture, scene);
                }
            }
        }

        // Replace this with your task.
        private IEnumerator RunTrial(Technique technique, Posture posture, string scene)
        {
            Debug.Log($"Participant {participant}: {technique}, {posture}, {scene}");
            yield return new WaitForSeconds(secondsPerTrial);
        }
    }
}
