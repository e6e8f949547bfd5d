# marimo edit notes.py

import marimo

app = marimo.App()


@app.cell
def _():
    import marimo as mo
    import numpy as np
    import scipy.sparse as sp
    from cgviz_widget import Figure

    return Figure, mo, np, sp


@app.cell
def _(Figure, mo, np):
    A = np.array([[3, 2], [2, 6]])
    figure = mo.ui.anywidget(Figure("descent", a=A, b=[2, -8], x0=[-2, -2], controls="play"))
    figure
    return (figure,)


@app.cell
def _(figure, mo):
    mo.stop(not figure.runs)
    mo.md(f"From {figure.x0}, steepest descent takes {figure.runs['sd'].steps} steps.")
    return


@app.cell
def _(Figure, mo, sp):
    poisson = sp.diags_array([-1.0, 2.0, -1.0], offsets=[-1, 0, 1], shape=(50, 50))
    spectrum = mo.ui.anywidget(Figure("spectrum", a=sp.kronsum(poisson, poisson), methods="cg", controls="play"))
    spectrum
    return (spectrum,)


@app.cell
def _(mo, spectrum):
    mo.stop(not spectrum.runs)
    mo.md(f"CG needs {spectrum.runs['cg'].steps} steps for {len(spectrum.runs['cg'].x)} unknowns.")
    return


if __name__ == "__main__":
    app.run()
