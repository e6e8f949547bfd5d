"""Notebook figures that show why conjugate gradients work.

>>> from cgviz_widget import Figure
>>> figure = Figure("descent", a=[[3, 2], [2, 6]], b=[2, -8], x0=[-2, -2])
"""

from ._figure import Figure
from ._runs import Run

__all__ = ["Figure", "Run"]
