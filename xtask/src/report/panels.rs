//! Plots with one legend, drawn as a grid in one SVG. If their vertical axis has names, a row shares it.

use anyhow::Result;
use plotters::prelude::*;

use super::plot::{self, FONT, Plot};

const COLUMNS: usize = 3;
const PANEL_WIDTH: u32 = 320;
/// For the last tick's label, which may overhang its panel.
const RIGHT_MARGIN: u32 = 15;
const TITLE_HEIGHT: u32 = 45;

pub(crate) struct Panels {
    title: String,
    plots: Vec<Plot>,
}

impl Panels {
    pub(crate) fn new(title: impl ToString, plots: impl IntoIterator<Item = Plot>) -> Self {
        let (title, plots) = (title.to_string(), plots.into_iter().collect());
        Self { title, plots }
    }

    /// The legend takes the place after the last plot.
    pub(super) fn to_svg(&self) -> Result<String> {
        let mut legend = Vec::new();
        for name in self.plots.iter().flat_map(Plot::series_names) {
            if !legend.contains(&name) {
                legend.push(name);
            }
        }
        let (label_width, height) = self.plots.first().map_or((0, 0), Plot::measure);
        let height = (height * 4 / 5).max(200);
        let rows = (self.plots.len() + 1).div_ceil(COLUMNS) as u32;
        let own_labels = if self.plots.iter().all(Plot::has_names) {
            0
        } else {
            label_width
        };
        let (label_width, panel_width) = (label_width - own_labels, PANEL_WIDTH + own_labels);
        let size = (
            label_width + panel_width * COLUMNS as u32 + RIGHT_MARGIN,
            TITLE_HEIGHT + rows * height,
        );
        let mut svg = String::new();
        {
            let page = SVGBackend::with_string(&mut svg, size).into_drawing_area();
            page.fill(&WHITE)?;
            page.margin(10, 0, 0, 0).titled(&self.title, (FONT.0, 22))?;
            for place in 0..=self.plots.len() {
                let (row, column) = ((place / COLUMNS) as u32, (place % COLUMNS) as u32);
                let labels = if column == 0 { label_width } else { 0 };
                let corner = (
                    label_width - labels + column * panel_width,
                    TITLE_HEIGHT + row * height,
                );
                let area = page.clone().shrink(corner, (labels + panel_width, height));
                let labels = labels + own_labels;
                let (heading, body) = area.split_vertically(20);
                match self.plots.get(place) {
                    Some(plot) => {
                        heading
                            .margin(0, 0, labels, 0)
                            .titled(&plot.title, (FONT.0, 20))?;
                        plot.draw_chart(&body, labels, &legend)?;
                    }
                    None => plot::draw_legend(&body.margin(0, 0, labels + 40, 0), &legend)?,
                }
            }
            page.present()?;
        }
        Ok(svg)
    }
}
