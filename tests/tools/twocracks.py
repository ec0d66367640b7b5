"""β of two equal through cracks at a hole, in a strip or in an endless row, by plane finite elements.

Reads lines of `strip|row W/D c/ligament`, and writes CSV. K = (β_tension·S + β_bearing·Sb)·√(π c).
A quarter of the part is meshed with nine-node elements that shrink toward the tip, and K follows from the energy
that a little growth releases. The pin is a frictionless cosine pressure; K_II is left out. Needs SciPy.
"""

import sys

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import splu

Array = NDArray[np.float64]
POINTS, WEIGHTS = np.polynomial.legendre.leggauss(3)
SHAPES = np.stack([POINTS * (POINTS - 1) / 2, 1 - POINTS**2, POINTS * (POINTS + 1) / 2], 1)
SLOPES = np.stack([POINTS - 0.5, -2 * POINTS, POINTS + 0.5], 1)
GRADIENTS = np.stack([np.kron(SLOPES, SHAPES), np.kron(SHAPES, SLOPES)], 2)


def with_middles(ends: Array) -> Array:
    return np.interp(np.arange(2 * len(ends) - 1) / 2, np.arange(len(ends)), ends)


def graded(smallest: float, largest: float) -> Array:
    """Nodes from 0 to 1."""
    sizes = [smallest]
    while sum(sizes) < 1:
        sizes.append(min(1.8 * sizes[-1], largest))
    return with_middles(np.cumsum([0, *sizes]) / sum(sizes))


def mesh(half_width: float, crack: float, grown: float) -> tuple[Array, NDArray[np.int64], NDArray[np.int64], int]:
    """For a radius of 1: the nodes, their numbers round the hole and in the block above, and the tip's place."""
    tip = 1 + crack + grown
    finest = 1e-4 * min(crack, half_width - 1 - crack, 1)
    behind = tip ** (1 - graded(finest / crack, 0.06)[::-1])
    ahead = tip * (half_width / tip) ** graded(finest / (half_width - 1 - crack), 0.06)
    radii = np.r_[behind, ahead[1:]]
    below = np.pi / 4 * graded(finest / (1 + crack), 0.12)
    angles = np.r_[below, np.linspace(np.pi / 4, np.pi / 2, 13)[1:]]
    reach = half_width / np.maximum(np.cos(angles), np.sin(angles))
    distance = 1 + np.outer(radii - 1, (reach - 1) / (half_width - 1))
    ring = np.stack([distance * np.cos(angles), distance * np.sin(angles)], 2)
    around = np.arange(distance.size).reshape(distance.shape)
    seam = around[-1, len(below) - 1 :]
    heights = half_width * (1 + 3 * graded(0.04, 0.2))[1:]
    block = np.stack(np.meshgrid(ring.reshape(-1, 2)[seam, 0], heights), 2)
    above = np.vstack([seam, distance.size + np.arange(block.size // 2).reshape(block.shape[:2])])
    return np.r_[ring.reshape(-1, 2), block.reshape(-1, 2)], around, above, len(behind) - 1


def energies(in_row: bool, half_width: float, crack: float, grown: float) -> Array:
    """Twice the strain energy under tension, and under a pin's pressure on both halves of the hole.

    E is 1. K does not depend on Poisson's ratio; at 0, the line midway between two holes stands still.
    """
    nodes, around, above, tip = mesh(half_width, crack, grown)
    cells = [grid[i : i + 3, j : j + 3].ravel() for grid in (around, above)
             for i in range(0, grid.shape[0] - 1, 2) for j in range(0, grid.shape[1] - 1, 2)]
    elements = np.array(cells)
    jacobians = np.einsum("eai,gaj->egij", nodes[elements], GRADIENTS)
    slopes = GRADIENTS @ np.linalg.inv(jacobians)
    areas = abs(np.linalg.det(jacobians)) * np.kron(WEIGHTS, WEIGHTS)
    products = np.einsum("eg,egai,egbj->eaibj", areas, slopes, slopes, optimize=True)
    stiffness = (products.transpose(0, 1, 4, 3, 2) + np.einsum("eakbk,ij->eaibj", products, np.eye(2))) / 2
    freedoms = (2 * elements[:, :, None] + np.arange(2)).reshape(-1, 18)
    matrix = coo_matrix((stiffness.ravel(), (np.repeat(freedoms, 18, 1).ravel(), np.tile(freedoms, 18).ravel()))).tocsc()
    forces = np.zeros((len(nodes), 2, 2))
    for load, line in enumerate((above[-1], around[0])):
        for start in range(0, len(line) - 1, 2):
            edge = line[start : start + 3]
            at = SHAPES @ nodes[edge]
            traction = 4 / np.pi * at[:, 1:] * at if load else np.array([[0.0, 1.0]] * 3)
            lengths = np.linalg.norm(SLOPES @ nodes[edge], axis=1) * WEIGHTS
            forces[edge, :, load] += SHAPES.T @ (traction * lengths[:, None])
    held = np.zeros((len(nodes), 2), bool)
    held[around[tip:, 0], 1] = True
    held[:, 0] = (nodes[:, 0] < 1e-9) | (in_row & (nodes[:, 0] > half_width * (1 - 1e-12)))
    free = ~held.ravel()
    loads = forces.reshape(-1, 2)[free]
    return (loads * splu(matrix[free][:, free], permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0).solve(loads)).sum(0)


def betas(in_row: bool, width: float, share: float) -> tuple[float, float]:
    crack = share * (width - 1)
    step = 0.01 * min(crack, width - 1 - crack)
    released = (energies(in_row, width, crack, step) - energies(in_row, width, crack, -step)) / (2 * step)
    tension, wedge = np.sqrt(released / (np.pi * crack))
    # A pin that is reacted at one end opens the cracks half as much as a wedge and its reaction at both.
    return tension, (wedge + tension / width) / 2


if __name__ == "__main__":
    print("kind,width_over_diameter,crack_over_ligament,beta_tension,beta_bearing")
    for row in sys.stdin:
        kind, width_text, share_text = row.split()
        tension_beta, bearing_beta = betas(kind == "row", float(width_text), float(share_text))
        print(f"{kind},{width_text},{share_text},{tension_beta:.5g},{bearing_beta:.5g}", flush=True)
