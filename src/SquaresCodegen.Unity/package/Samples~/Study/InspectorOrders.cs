using System;
using System.Collections.Generic;
using System.Linq;
using UnityEngine;

namespace SquaresCodegen.Samples
{
    /// <summary>For orders that you type into the inspector. Add this to a GameObject, fill the rows, and press Play.</summary>
    public class InspectorOrders : MonoBehaviour
    {
        // Unity cannot serialize a list of lists, so a class holds each row.
        [Serializable]
        public class Row
        {
            public int[] order;
        }

        [Tooltip("Counted from 1.")]
        [Min(1)]
        public int participant = 1;

        [Tooltip("One for each participant. They are used in turn.")]
        public List<Row> rows = new List<Row>
        {
            new Row { order = new[] { 0, 1 } },
            new Row { order = new[] { 1, 0 } },
        };

        private void Start()
        {
            // The inspector overrides the values above, so no attribute can check them. Without the Select, each Row would be one cell.
            Square.Verify(rows.Select(row => row.order), SquareProperties.Balanced);

            int[] order = rows[(participant - 1) % rows.Count].order;
            Debug.Log($"Participant {participant}: {string.Join(", ", order)}");
        }
    }
}
