using System.Collections;
using SquaresCodegen.Studies;
using UnityEngine;

namespace SquaresCodegen.Samples
{
    public enum Technique { Mouse, Pen, Gaze }

    public enum Posture { Sitting, Standing }

    /// <summary>
    /// Add this to a GameObject, set the participant's number, and press Play. The component's menu logs the lab's sheet, and a
    /// paragraph for your paper.
    /// </summary>
    public class StudyRunner : MonoBehaviour
    {
        // The steps read as nested loops. Another level changes every order, so settle them before the first participant.
        private static readonly StudyDesign Design = new StudyDesign(firstParticipant: 1)
            .Between("haptics", new[] { true, false })
            .Fixed("technique", new[] { Technique.Mouse }) // training
            .Fixed("posture", new[] { Posture.Sitting })
            .Then()
            .Within("technique", new[] { Technique.Mouse, Technique.Pen, Technique.Gaze })
            .Within("posture", new[] { Posture.Sitting, Posture.Standing })
            .Repeat("round", 2);

        [Tooltip("Counted from 1. Whoever replaces a participant takes that number.")]
        [Min(1)]
        public int participant = 1;

        public float secondsPerTrial = 2;

        [ContextMenu("Log the sheet")]
        public void LogSheet() => Debug.Log(Design.ToCsv(Design.Participants));

        [ContextMenu("Log the method")]
        public void LogMethod() => Debug.Log(Design.Describe());

        private IEnumerator Start()
        {
            Debug.Log($"Recruit a multiple of {Design.Participants} participants.");

            foreach (StudyTrial trial in Design.For(participant))
            {
                Technique technique = trial.Get<Technique>("technique");
                if (trial.Starts("technique"))
                {
                    Debug.Log($"Set up {technique}.");
                }

                yield return RunTrial(technique, trial.Get<Posture>("posture"), trial.Get<bool>("haptics"));
            }
        }

        // Replace this with your task.
        private IEnumerator RunTrial(Technique technique, Posture posture, bool haptics)
        {
            Debug.Log($"Participant {participant}: {technique}, {posture}, haptics {haptics}");
            yield return new WaitForSeconds(secondsPerTrial);
        }
    }
}
