#!/usr/bin/env python3
"""A heuristic for --command: items with few buyers go first.

    maxmin regress --random 100 --command 'python3 src/examples/rare_first.py'
"""

import json
import sys


def propose(graph: dict) -> dict:
    buyers_of = {item: set() for item in graph["items"]}
    for buyer, item in graph["edges"]:
        buyers_of[item].add(buyer)
    order = sorted(graph["items"], key=lambda item: len(buyers_of[item]))

    # An item is sold unless each of its buyers takes a different earlier item.
    guarantee = 0
    for rank, item in enumerate(order):
        rivals = [earlier for earlier in order[:rank] if buyers_of[earlier] & buyers_of[item]]
        guarantee += len(rivals) < len(buyers_of[item])
    return {"order": order, "guarantee": guarantee}


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(propose(json.loads(line))), flush=True)
