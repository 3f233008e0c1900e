"""maxmin from Python: solve NetworkX graphs, and offer a function as a heuristic.

Copy this file beside your own. It runs the program that the environment variable MAXMIN names,
or else `maxmin` from the PATH. docs/python.md has examples.
"""

from __future__ import annotations

import contextlib
import json
import os
import subprocess
import sys
import traceback
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from fractions import Fraction

import networkx as nx


class MaxminError(RuntimeError):
    """The program ended without an answer. Its message is on standard error."""


@dataclass(frozen=True)
class Result:
    """What was proven, in the graph's own nodes. `json` has every field of `solve --json`."""

    optimal: bool
    lower: int
    upper: int
    max_matching: int
    order: list[Hashable]
    arrivals: list[Hashable]
    unsold: list[Hashable]
    json: dict

    @property
    def value(self) -> int:
        """How many items the best order sells. A run that was stopped has only bounds."""
        if not self.optimal:
            raise ValueError(f"a limit stopped the run at {self.lower} to {self.upper}")
        return self.lower

    @property
    def rho(self) -> Fraction:
        return Fraction(self.value, self.max_matching)


class Solver:
    """One process for many graphs. The flags are those of `maxmin solve`."""

    def __init__(self, *flags: object) -> None:
        program = os.environ.get("MAXMIN", "maxmin")
        self._process = subprocess.Popen(
            [program, "solve", "-", "--line-by-line", "--json", *map(str, flags)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )

    def solve(self, graph: nx.Graph, buyers: Iterable[Hashable] | None = None) -> Result:
        """The buyers are those given, or else the nodes whose attribute `bipartite` is 0."""
        return self._solve(graph, buyers, last=False)

    def _solve(self, graph: nx.Graph, buyers: Iterable[Hashable] | None, last: bool) -> Result:
        request, node_of = _encode(graph, buyers)
        try:
            with contextlib.suppress(BrokenPipeError):
                print(json.dumps(request), file=self._process.stdin, flush=True)
                if last:
                    self._process.stdin.close()
            line = self._process.stdout.readline()
        except BaseException:
            # An answer that came later would be taken for that of the next graph.
            self._process.kill()
            raise
        if not line:
            raise MaxminError(f"maxmin ended with exit code {self._process.wait()}")
        answer = json.loads(line)
        order, arrivals, unsold = (
            [node_of[label] for label in answer[field]] for field in ("order", "arrivals", "unsold")
        )
        optimal = answer["status"] == "optimal"
        bounds = answer["lower"], answer["upper"], answer["graph"]["maxMatching"]
        return Result(optimal, *bounds, order, arrivals, unsold, answer)

    def close(self) -> int:
        """Ends the process, and returns its exit code."""
        with contextlib.suppress(BrokenPipeError):
            self._process.stdin.close()
        code = self._process.wait()
        self._process.stdout.close()
        return code

    def __enter__(self) -> Solver:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def solve(graph: nx.Graph, buyers: Iterable[Hashable] | None = None, flags: Iterable = ()) -> Result:
    """Solves one graph in a process of its own, as --time-limit and --certificate need."""
    with Solver(*flags) as solver:
        result = solver._solve(graph, buyers, last=True)
        code = solver.close()
    if code not in (0, 3):
        raise MaxminError(f"maxmin ended with exit code {code}")
    return result


def _encode(graph: nx.Graph, buyers: Iterable[Hashable] | None) -> tuple[dict, dict]:
    """Numbers the nodes, since two of them may print alike, as 1 and "1" do."""
    if buyers is None:
        sides = dict(graph.nodes(data="bipartite"))
        if not set(sides.values()) <= {0, 1}:
            raise ValueError("name the buyers, or give every node the attribute bipartite, 0 or 1")
        buyers = (node for node, side in sides.items() if side == 0)
    buying = set(buyers)
    if not buying <= set(graph):
        raise ValueError(f"these buyers are not in the graph: {buying - set(graph)}")
    buyer_label = {n: f"u{i}" for i, n in enumerate((n for n in graph if n in buying), 1)}
    item_label = {n: f"v{i}" for i, n in enumerate((n for n in graph if n not in buying), 1)}
    edges = []
    for one, other in graph.edges():
        if (one in buying) == (other in buying):
            raise ValueError(f"the edge {(one, other)!r} does not join a buyer to an item")
        buyer, item = (one, other) if one in buying else (other, one)
        edges.append([buyer_label[buyer], item_label[item]])
    if not edges:
        raise ValueError("the graph has no edges")
    request = {"buyers": [*buyer_label.values()], "items": [*item_label.values()], "edges": edges}
    return request, {label: node for node, label in (buyer_label | item_label).items()}


def serve(heuristic: Callable, guarantee: Callable | None = None) -> None:
    """Answers for --command until its input ends.

    `heuristic(graph, items)` returns the items in its order, and `guarantee(graph, order)` how many
    that order is sure to sell. Nodes are ("buyer", label) and ("item", label), and `graph.graph`
    has the `name`, the `seed` and the `seconds` allowed.
    """
    answers = sys.stdout
    with contextlib.redirect_stdout(sys.stderr):  # A print in the heuristic is no answer.
        for line in sys.stdin.buffer:
            asked = json.loads(line)
            graph = nx.Graph(**{key: asked.get(key) for key in ("name", "seed", "seconds")})
            items = [("item", label) for label in asked["items"]]
            graph.add_nodes_from((("buyer", label) for label in asked["buyers"]), bipartite=0)
            graph.add_nodes_from(items, bipartite=1)
            graph.add_edges_from((("buyer", u), ("item", v)) for u, v in asked["edges"])
            try:
                order = list(heuristic(graph, items))
                promise = guarantee and int(guarantee(graph, order))
                answer = {"order": [label for _, label in order], "guarantee": promise}
            except Exception as failure:
                where = traceback.extract_tb(failure.__traceback__)[-1]
                answer = {"error": f"{failure!r} at {where.filename}:{where.lineno}"}
            print(json.dumps(answer), file=answers, flush=True)
