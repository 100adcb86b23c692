"""Calculation workbooks: `layout` is what they share, and each has a module with `INPUTS` and `lay_out`."""

TEMPLATES = {
    "stub-column": "ultimate load of a box, H or polygon by effective width",
    "plate": "buckling of a plate under combined stress, with stiffeners and the EN 1993-1-5 check",
    "girder": "buckling of a girder's web under moment, shear and a patch load",
    "launching": "the same web through each stage of a launch",
    "curved-beam": "critical moments of an I-beam curved in its web's plane",
    "charts": "design charts of k against a/b",
}
