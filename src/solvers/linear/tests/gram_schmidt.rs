//! Gram–Schmidt in both products and both orders.

use super::common::*;
use crate::linalg::{Failure, Order, Random, Symmetric, gram_schmidt, vector};

#[test]
fn the_directions_are_orthonormal_in_the_chosen_product() {
    for seed in 0..20 {
        let (mut random, n) = (Random::new(seed), 2 + seed as usize % 5);
        let (problem, identity) = (bowl(seed, n, 30.0).0, Symmetric::from_diagonal(vec![1.0; n]));
        let vectors: Vec<Vec<f64>> = (0..n).map(|_| normals(&mut random, n)).collect();
        for (a, order) in [(None, Order::Classical), (Some(&**problem.a()), Order::Modified)] {
            let stages = gram_schmidt(&vectors, a, order, true);
            let product = |i: usize, j: usize| a.unwrap_or(&identity).product(&stages[i].d, &stages[j].d);
            assert_close(&Symmetric::dense(n, &product).to_rows(), &identity.to_rows(), 1e-9);
        }
    }
}

#[test]
fn each_projection_is_recorded_at_any_scale() {
    for scale in [1.0, 1e-170, 1e170] {
        let axes = [vec![scale, 0.0], vec![0.0, scale]];
        let stages = gram_schmidt(&axes, Some(shewchuk().a()), Order::Classical, false);
        assert_close(&[stages[1].projections[0].coefficient], &[2.0 / 3.0], 1e-15);
        assert_close(&stages[1].projections[0].left, &[-2.0 / 3.0 * scale, scale], 1e-15);
        assert_eq!((&stages[1].d, stages[1].failure), (&stages[1].projections[0].left, None));
    }
}

#[test]
fn the_modified_order_loses_less_on_lauchli_vectors() {
    let vectors = [vec![1.0, 1e-8, 0.0, 0.0], vec![1.0, 0.0, 1e-8, 0.0], vec![1.0, 0.0, 0.0, 1e-8]];
    let cosine = |order| {
        let stages = gram_schmidt(&vectors, None, order, true);
        vector::dot(&stages[1].d, &stages[2].d).abs()
    };
    assert!(cosine(Order::Classical) > 0.49 && cosine(Order::Modified) < 1e-12);
}

#[test]
fn a_vector_that_gives_no_direction_says_why() {
    let failure = |vectors: [[f64; 2]; 2], a| {
        let stages = gram_schmidt(&vectors.map(Vec::from), a, Order::Classical, true);
        (stages.len(), stages[stages.len() - 1].failure)
    };
    assert_eq!(failure([[0.1, 0.3], [-0.7, -2.1]], None), (2, Some(Failure::Dependent)));
    assert_eq!(failure([[0.0, 0.0], [1.0, 0.0]], None), (1, Some(Failure::Dependent)));
    let saddle = Symmetric::from_diagonal(vec![1.0, -1.0]);
    assert_eq!(failure([[2.0, 1.0], [0.0, 1.0]], Some(&saddle)), (2, Some(Failure::NotPositive)));
}
