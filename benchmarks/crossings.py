"""A brute-force check of a saved frame of hexahedra. It shares no code with the solver."""

import meshio
import numpy as np

FACES = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]]
CORNERS = [[0, 1, 3, 4], [1, 2, 0, 5], [2, 3, 1, 6], [3, 0, 2, 7], [4, 7, 5, 0], [5, 4, 6, 1], [6, 5, 7, 2], [7, 6, 4, 3]]


def orientation(a, b, c, d):
    return np.einsum("...i,...i", np.cross(b - a, c - a), d - a)


def boundary_triangles(hexahedra):
    faces = hexahedra[:, FACES].reshape(-1, 4)
    _, first, count = np.unique(np.sort(faces), axis=0, return_index=True, return_counts=True)
    return faces[first[count == 1]][:, [[0, 1, 2], [0, 2, 3]]].reshape(-1, 3)


def faults(path):
    """The number of edges that pass through a triangle, and of inverted corners."""
    frame = meshio.read(path)
    points, hexahedra = frame.points, frame.cells_dict["hexahedron"]
    inverted = int((orientation(*np.moveaxis(points[hexahedra[:, CORNERS]], 2, 0)) <= 0).sum())
    triangles = boundary_triangles(hexahedra)
    edges = np.unique(np.sort(triangles[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2)), axis=0)
    low, high = points[triangles].min(1).T.copy(), points[triangles].max(1).T.copy()
    pairs = []
    for index, ends in enumerate(points[edges]):
        level = np.flatnonzero((low[2] <= ends[:, 2].max()) & (high[2] >= ends[:, 2].min()))
        near = level[((low[:, level].T <= ends.max(0)) & (high[:, level].T >= ends.min(0))).all(1)]
        pairs.append(np.column_stack([np.full(len(near), index), near]))
    edge, triangle = np.concatenate(pairs).T
    apart = (edges[edge][:, :, None] != triangles[triangle][:, None, :]).all((1, 2))
    p, q = np.moveaxis(points[edges[edge[apart]]], 1, 0)
    a, b, c = np.moveaxis(points[triangles[triangle[apart]]], 1, 0)
    # Volumes this small are round-off between primitives in one plane.
    noise = 1e-12 * np.linalg.norm(q - p, axis=1) ** 3
    straddles = orientation(a, b, c, p) * orientation(a, b, c, q) < -(noise**2)
    sides = np.array([orientation(p, q, a, b), orientation(p, q, b, c), orientation(p, q, c, a)])
    return int((straddles & ((sides > noise).all(0) | (sides < -noise).all(0))).sum()), inverted
