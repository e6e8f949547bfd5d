//! The formulas for β and for the next H, as markup. `g_K`, `D_K` and `H_K` are those of this step, and `g_N`
//! is the next gradient; each scene puts in its own letters.

use crate::solvers::nonlinear::{Beta, Update};

/// The numerator and the denominator, with y = g_N − g_K. Polak–Ribière+ goes on to clip their ratio.
pub(crate) fn beta(formula: Beta) -> [&'static str; 2] {
    match formula {
        Beta::HestenesStiefel => ["g_N^Ty", "D_K^Ty"],
        Beta::FletcherReeves => ["‖g_N‖^2", "‖g_K‖^2"],
        Beta::Daniel => ["g_N^T∇^2f D_K", "D_K^T∇^2f D_K"],
        Beta::PolakRibiere | Beta::PolakRibierePlus => ["g_N^Ty", "‖g_K‖^2"],
        Beta::ConjugateDescent => ["‖g_N‖^2", "−D_K^Tg_K"],
        Beta::LiuStorey => ["g_N^Ty", "−D_K^Tg_K"],
        Beta::DaiYuan => ["‖g_N‖^2", "D_K^Ty"],
        Beta::HagerZhang => ["(y − 2D_K‖y‖^2/D_K^Ty)^Tg_N", "D_K^Ty"],
    }
}

/// The next H, and the definition of the letter that it uses besides s and y, if there is one.
pub(crate) fn update(formula: Update) -> (&'static str, Option<&'static str>) {
    match formula {
        Update::Sr1 => ("H_K + \\frac{vv^T}{v^Ty}", Some("v = s − H_Ky")),
        Update::Dfp => ("H_K + \\frac{ss^T}{s^Ty} − \\frac{H_Kyy^TH_K}{y^TH_Ky}", None),
        Update::Bfgs => ("(I − ρsy^T)H_K(I − ρys^T) + ρss^T", Some("ρ = 1/s^Ty")),
    }
}
