//! `cgviz.minimize`.
