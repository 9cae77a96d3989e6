//! The figures that the race prints.

use anyhow::{Result, bail};

struct Figure {
    workload: String,
    engine: String,
    metric: String,
    value: String,
}

pub(super) struct Figures(Vec<Figure>);

impl Figures {
    /// Reads lines of workload, engine, metric and value, with tabs between.
    pub(super) fn parse(text: &str) -> Result<Self> {
        let figure = |line: &str| match Vec::from_iter(line.split('\t'))[..] {
            [workload, engine, metric, value] => Ok(Figure {
                workload: workload.to_owned(),
                engine: engine.to_owned(),
                metric: metric.to_owned(),
                value: value.to_owned(),
            }),
            _ => bail!("the race printed {line:?}, which is not a figure"),
        };
        Ok(Self(text.lines().map(figure).collect::<Result<_>>()?))
    }

    /// The workloads, in the order they ran, on which `engine` has `metric`.
    pub(super) fn workloads(&self, engine: &str, metric: &str) -> Vec<&str> {
        let figures =
            (self.0.iter()).filter(|figure| figure.engine == engine && figure.metric == metric);
        figures.map(|figure| figure.workload.as_str()).collect()
    }

    /// The workloads of a group, in the order they ran.
    pub(super) fn group(&self, name: &str) -> Vec<&str> {
        let figures =
            (self.0.iter()).filter(|figure| figure.metric == "group" && figure.value == name);
        figures.map(|figure| figure.workload.as_str()).collect()
    }

    /// The instruction set that the matcher used, as words for a title.
    pub(super) fn kernels(&self) -> String {
        let figure = self.0.iter().find(|figure| figure.metric == "kernels");
        format!(
            "{} kernels",
            figure.map_or("unknown", |figure| &figure.value)
        )
    }

    pub(super) fn get(&self, workload: &str, engine: &str, metric: &str) -> Option<f64> {
        let is_it = |figure: &&Figure| {
            figure.workload == workload && figure.engine == engine && figure.metric == metric
        };
        self.0.iter().find(is_it)?.value.parse().ok()
    }
}
