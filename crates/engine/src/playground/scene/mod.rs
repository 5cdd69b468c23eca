//! What a user has set up in the playground: an instance, and how to run it.
//!
//! Serves the page.

mod edit;
mod parts;
mod sheet;
mod typed;

use std::sync::Arc;

pub use self::edit::Edit;
pub use self::sheet::{Sheet, SheetRow};
use crate::catalog::Algorithm;
use crate::generators::{Parameter, Recipe};
use crate::online::Setting;
use crate::own::{Program, starters};
use crate::{Error, Instance, Plan, RunOptions, Sample, limits, refuse};

/// The largest seed that JavaScript's numbers hold exactly.
pub const LARGEST_SEED: u64 = (1 << 53) - 1;

/// An instance with options. The options are kept as the user chose them, also while an edit
/// makes them unfit: [`plan`](Self::plan) works around those until they fit again.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    instance: Arc<Instance>,
    origin: Option<Origin>,
    options: RunOptions,
    rival: Option<Algorithm>,
    /// Of the user's own algorithm, once it is no longer the first starter. It stays while another
    /// algorithm is chosen.
    code: Option<Arc<str>>,
}

/// Where a generated instance has come from.
#[derive(Clone, Debug, PartialEq)]
struct Origin {
    recipe: Recipe,
    /// The title that the generator gave it.
    title: Option<String>,
}

impl Scene {
    /// A scene with the playground's defaults. It samples `tight` where that exists, because
    /// Theorem 4's sample leaves a classroom instance one step to decide.
    pub fn new(instance: Instance) -> Self {
        let options = RunOptions { sample: Sample::Tight, ..RunOptions::default() };
        Self { instance: Arc::new(instance), origin: None, options, rival: None, code: None }
    }

    /// The scene of a generated instance, which remembers its recipe until more than its title is
    /// edited.
    pub fn generated(recipe: Recipe) -> Result<Self, Error> {
        let instance = recipe.generate()?;
        let origin = Origin { recipe, title: instance.title().map(Into::into) };
        Ok(Self { origin: Some(origin), ..Self::new(instance) })
    }

    /// The instance of another recipe, under the same options and any title that the user has given.
    #[doc(hidden)]
    pub fn with_recipe(&self, recipe: Recipe) -> Result<Self, Error> {
        let Self { instance, origin, .. } = Self::generated(recipe)?;
        let scene = Self { origin, ..self.with_instance(Arc::unwrap_or_clone(instance)) };
        match self.given_title() {
            Some(title) => scene.with_title(title),
            None => Ok(scene),
        }
    }

    /// The same scene under another title. An empty one is none.
    #[doc(hidden)]
    pub fn with_title(&self, title: &str) -> Result<Self, Error> {
        Ok(self.with_instance(self.instance().clone().with_title(Some(title.into()))?))
    }

    /// The title of a generated instance, if it is not the generator's. Links and drafts store it
    /// beside the recipe.
    #[doc(hidden)]
    pub fn given_title(&self) -> Option<&str> {
        let title = self.instance.title();
        (title != self.origin.as_ref()?.title.as_deref()).then(|| title.unwrap_or_default())
    }

    /// The same instance under other options.
    pub fn with_options(self, options: RunOptions) -> Result<Self, Error> {
        if let Some(order) = &options.order {
            crate::plan::check_order(&self.instance, order)?;
        }
        Ok(Self { options, ..self })
    }

    /// The same scene with a second algorithm beside the first, or without.
    pub fn with_rival(self, rival: Option<Algorithm>) -> Self {
        Self { rival, ..self }
    }

    /// The algorithm that was chosen for comparison.
    pub fn rival(&self) -> Option<Algorithm> {
        self.rival
    }

    /// The same scene with other code for the user's own algorithm.
    #[doc(hidden)]
    pub fn with_code(self, code: &str) -> Result<Self, Error> {
        limits::CODE.check(code.chars().count())?;
        Ok(Self { code: (code != starters::FIRST).then(|| code.into()), ..self })
    }

    /// The same scene with something that runs its code. Its plans, experiments and searches then
    /// take that code as they take a built-in algorithm. Links and drafts do not store it.
    #[doc(hidden)]
    pub fn with_program(mut self, program: Program) -> Self {
        self.options.program = Some(program);
        self
    }

    /// The code, if the user's own algorithm is the scene's or its rival.
    #[doc(hidden)]
    pub fn code_in_use(&self) -> Option<&str> {
        let is_used = self.options.algorithm.into_iter().chain(self.rival).any(Algorithm::is_code);
        is_used.then(|| self.code.as_deref().unwrap_or(starters::FIRST))
    }

    /// The code, if it is in use or has been edited.
    #[doc(hidden)]
    pub fn code(&self) -> Option<&str> {
        self.code.as_deref().or(self.code_in_use())
    }

    /// This scene with the code of `before`, and with its algorithms if that is in use. Someone who
    /// has written a rule and turns to another instance wants to try it there.
    #[doc(hidden)]
    pub fn with_code_of(mut self, before: &Self) -> Self {
        if self.code().is_some() {
            return self;
        }
        if before.code_in_use().is_some() {
            self.options.algorithm = before.options.algorithm;
            self.rival = before.rival;
        }
        Self { code: before.code.clone(), ..self }
    }

    /// The instance.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// The instance, with shared ownership.
    pub fn shared_instance(&self) -> Arc<Instance> {
        self.instance.clone()
    }

    /// Another instance under the same options. A custom order is kept if n is the same.
    pub fn with_instance(&self, instance: Instance) -> Self {
        if instance == *self.instance {
            return self.clone();
        }
        let mut options = self.options.clone();
        options.order.take_if(|order| order.len() != instance.bidders().len());
        let only_title_differs = instance.capacity() == self.instance.capacity()
            && instance.items() == self.instance.items()
            && instance.bidders() == self.instance.bidders();
        Self {
            instance: Arc::new(instance),
            origin: if only_title_differs { self.origin.clone() } else { None },
            options,
            rival: self.rival,
            code: self.code.clone(),
        }
    }

    /// The instance that the recipe makes with one parameter changed, under the same options.
    #[doc(hidden)]
    pub fn with_parameter(&self, parameter: Parameter, value: u32) -> Result<Self, Error> {
        let Some(recipe) = self.recipe() else {
            refuse!(Option: "a sweep needs an instance that was generated and not edited; choose Generate first")
        };
        self.with_recipe(recipe.clone().with(parameter, value))
    }

    /// What makes the instance, but for its title, if it was generated and has not been edited.
    pub fn recipe(&self) -> Option<&Recipe> {
        self.origin.as_ref().map(|origin| &origin.recipe)
    }

    /// The options as they were chosen.
    pub fn options(&self) -> &RunOptions {
        &self.options
    }

    /// The chosen options, with the nearest fitting one in place of each that does not fit.
    pub fn fitting_options(&self) -> RunOptions {
        let setting = Setting::of(&self.instance);
        let algorithm =
            (self.options.algorithm.filter(|chosen| chosen.why_unfit(&setting).is_none()))
                .unwrap_or_else(|| Algorithm::default_for(setting.kind));
        let sample = algorithm.fitting_sample(&setting, self.options.sample);
        RunOptions { algorithm: Some(algorithm), sample, ..self.options.clone() }
    }

    /// The run, and then the rival's if there is one that fits. The rival has the same order, and
    /// a preset for its sample: a k chosen for one algorithm means nothing to another.
    pub fn plans(&self) -> Result<Vec<Plan>, Error> {
        let plan = self.plan()?;
        let setting = Setting::of(&self.instance);
        match self.rival {
            Some(algorithm) if algorithm.why_unfit(&setting).is_none() => {
                let sample = algorithm.fitting_sample(&setting, self.preset());
                let rival = Plan { algorithm, sample, ..plan.clone() };
                Ok(vec![plan, rival])
            }
            _ => Ok(vec![plan]),
        }
    }

    /// The preset for algorithms other than the scene's own.
    pub(crate) fn preset(&self) -> Sample {
        if self.options.sample == Sample::Theorem { Sample::Theorem } else { Sample::Tight }
    }

    /// The run that the playground shows.
    pub fn plan(&self) -> Result<Plan, Error> {
        Plan::new(&self.instance, &self.fitting_options())
    }
}
