//! What is computed from the attributes.

use super::answer::{self, Asked, Guess};
use super::ground::{self, Ground, drawn};
use super::notation::Notation;
use super::params::{COMPONENTS, Letters, NOTATION, PRACTICE};
use super::plan::Plan;
use super::problem::Problem;
use super::program::{self, Event};
use super::working::{Record, Working};
use crate::geometry::camera::Triple;
use crate::kit::{Fault, Values};
use crate::scenes::parts::numerals::Numerals;
use crate::scenes::parts::space::Space;
use crate::scenes::parts::system::System;
use crate::solvers::Stop;
use crate::solvers::linear::worked::{Recipe, Worked};
use crate::words::Message;
use std::cell::RefCell;

pub(super) struct Directions {
    pub values: Values,
    pub problem: Problem,
    pub plan: Plan,
    pub working: Working,
    pub events: Vec<Event>,
    pub ground: Ground,
    pub space: Space,
    pub guesses: Vec<(Asked, Guess)>,
    /// The step whose first wrong line was last looked into, and the slip in it.
    pub last_slip: RefCell<Option<(usize, Option<Message>)>>,
    pub notation: Notation,
    pub numerals: Numerals,
}

impl Directions {
    pub(super) fn read(values: &Values) -> Result<Directions, Fault> {
        let (problem, system) = Problem::read(values)?;
        let plan = Plan::read(values, &problem)?;
        let working = plan.work(&problem)?;
        let guesses = if PRACTICE.get(values) { answer::read(values, problem.order())? } else { Vec::new() };
        let space = ground::space(values, system.as_ref(), &working)?;
        let gpq = NOTATION.get(values) == Letters::Gpq;
        Ok(Directions {
            values: values.clone(),
            events: program::events(&plan, &working),
            ground: Ground::read(values, system, &problem)?,
            notation: Notation {
                gpq,
                gradients: gpq || plan.recipe().is_none(),
                maximum: problem.is_maximum(),
                primes: problem.order() == 1,
            },
            numerals: Numerals::read(values),
            problem,
            plan,
            working,
            space,
            guesses,
            last_slip: RefCell::default(),
        })
    }

    /// The analysis of the problem, if it is a quadratic.
    pub(super) fn system(&self) -> Option<&System> {
        match &self.ground {
            Ground::Bowl(bowl) => Some(&bowl.system),
            Ground::Landscape(_) => None,
            Ground::Graph(_, system) | Ground::Beyond(system) => system.as_deref(),
        }
    }

    /// The algorithm and its record, if the method is one for linear systems.
    pub(super) fn linear(&self) -> Option<(&Recipe, &Worked)> {
        let Record::Linear(worked) = &self.working.record else { return None };
        Some((self.plan.recipe()?, worked))
    }

    pub(super) fn practising(&self) -> bool {
        PRACTICE.get(&self.values)
    }

    pub(super) fn is_pictured(&self) -> bool {
        self.problem.order() <= 3
    }

    /// Whether the steps to come are drawn. They make up the error only if they end at x*.
    pub(super) fn lays_out_error(&self) -> bool {
        COMPONENTS.get(&self.values) && self.working.run.stop == Stop::Converged && !self.practising()
    }

    pub(super) fn iterate(&self, k: usize) -> Triple {
        drawn(&self.working.rows[k].x)
    }

    pub(super) fn centre(&self) -> Triple {
        ground::centre(self.system(), &self.working)
    }
}
