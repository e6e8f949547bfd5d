//! Formulas, level sets, nonlinear methods and logistic regression.

mod common;
mod contours;
mod exercises;
mod formulas;
mod honesty;
mod limits;
mod logistic;
mod newton;
mod pitfalls;
mod theorems;
mod wild;
