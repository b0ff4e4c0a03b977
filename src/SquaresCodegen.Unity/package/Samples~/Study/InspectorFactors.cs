using System.Collections.Generic;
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
            // The lists are known only now, so their table is made and verified at run time.
            Square design = Square.Create(SquareKind.Blocked, headsets.Count, count: scenes.Count);
            Debug.Log($"Recruit a multiple of {design.Rows} participants.");

            foreach ((string headset, string scene) in design.Arrange(headsets, scenes, participant - 1))
            {
                Debug.Log($"Participant {participant}: {headset}, {scene}");
            }
        }
    }
}
