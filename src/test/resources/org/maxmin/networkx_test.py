"""Run by PythonTest, with MAXMIN set and src/examples on the path."""

import io
import json
import sys
import unittest
from fractions import Fraction
from unittest import mock

import networkx as nx
from maxmin_networkx import Solver, serve, solve


class Solving(unittest.TestCase):
    def test_one_process_answers_in_the_graphs_own_nodes(self):
        buyers, items = [1, "1", object()], [frozenset("a"), (0, "é\n"), 2.5]
        hexagon = nx.MultiDiGraph()
        hexagon.add_nodes_from(buyers, bipartite=0)
        hexagon.add_nodes_from(items, bipartite=1)
        hexagon.add_edges_from([*zip(buyers, items), *zip(items, buyers[1:] + buyers[:1])] * 2)
        with Solver("--engine", "search") as solver:
            result = solver.solve(hexagon)
            for graph, chosen in [(nx.path_graph(3), None), (nx.cycle_graph(3), [0]),
                                  (nx.empty_graph(2), [0]), (nx.path_graph(2), [0, 9])]:
                self.assertRaises(ValueError, solver.solve, graph, chosen)
            fano = solver.solve(nx.heawood_graph(), range(0, 14, 2))
        self.assertEqual((result.rho, fano.rho), (Fraction(2, 3), Fraction(5, 7)))
        self.assertCountEqual(result.arrivals, buyers)
        left, wishes = list(result.order), hexagon.to_undirected()
        for buyer in result.arrivals:
            for item in [item for item in left if item in wishes[buyer]][:1]:
                left.remove(item)
        self.assertEqual(left, result.unsold)
        self.assertEqual(len(left), 1)

    def test_a_stopped_run_has_bounds_and_no_value(self):
        grid = nx.grid_2d_graph(12, 12)
        buyers = [node for node in grid if sum(node) % 2]
        result = solve(grid, buyers, ["--time-limit", 0, "--engine", "sat4j"])
        self.assertLess(result.lower, result.upper)
        self.assertRaises(ValueError, lambda: result.rho)


class Serving(unittest.TestCase):
    def test_a_print_and_an_exception_spoil_no_other_answer(self):
        def heuristic(graph, items):
            print("thinking")
            return reversed(items) if 1 / graph.graph["seed"] else []

        asked = {"buyers": ["a"], "items": ["a", "b"], "edges": [["a", "a"], ["a", "b"]]}
        lines = "".join(json.dumps(asked | {"seed": seed}) + "\n" for seed in (0, 1))
        out = io.StringIO()
        stdin = io.TextIOWrapper(io.BytesIO(lines.encode()))
        with mock.patch.multiple(sys, stdin=stdin, stdout=out, stderr=io.StringIO()):
            serve(heuristic, lambda graph, order: graph.degree(order[0]))
        failed, answered = map(json.loads, out.getvalue().splitlines())
        self.assertIn("ZeroDivisionError", failed["error"])
        self.assertEqual(answered, {"order": ["b", "a"], "guarantee": 1})


unittest.main()
