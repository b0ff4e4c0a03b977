using System.Collections.Generic;
using SquaresCodegen.Studies;
using UnityEngine;

namespace SquaresCodegen.Samples
{
    /// <summary>For factors that you list in the inspector. Add this to a GameObject, fill the lists, and press Play.</summary>
    public class InspectorFactors : MonoBehaviour
    {
        [Tooltip("Counted from 1.")]
        [Min(1)]
        public int participant = 1;

        [Tooltip("Two or more. Each is put on once.")]
        public List<string> headsets = new List<string> { "Tethered", "Standalone" };

        [Tooltip("Two or more. Each is shown once in every headset.")]
        public List<string> scenes = new List<string> { "Office", "Street", "Park" };

        private void Start()
        {
            StudyDesign design = new StudyDesign(firstParticipant: 1).Within("headset", headsets).Within("scene", scenes);
            Debug.Log($"Recruit a multiple of {design.Participants} participants.");

            foreach (StudyTrial trial in design.For(participant))
            {
                string headset = trial.Get<string>("headset");
                string scene = trial.Get<string>("scene");
                Debug.Log($"Participant {participant}: {headset}, {scene}");
            }
        }
    }
}
