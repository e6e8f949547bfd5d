//! `cgviz.solve`.
