//! What every algorithm's file needs.

pub(crate) use super::method::{Input, Method};
pub(crate) use crate::catalogue::Info;
pub(crate) use crate::model::cost::*;
pub(crate) use crate::model::cues::{Cue, Cues, Edge, Growth, Lane, Machine, Part, Role};
pub(crate) use crate::model::definition::{Definition, Entry, borders, or_none, period};
pub(crate) use crate::model::phase::pseudocode;
pub(crate) use crate::model::step::reasons;
pub(crate) use crate::model::table::{Shape, TableSpec, Values};
pub(crate) use crate::model::why::Why;
pub(crate) use crate::run::narrator::{Narrator, OrStop, Test};
pub(crate) use crate::{Action, Ending, Family, Lines, Phase, Probe, Symbol};
