//! Line and dot plots, drawn as SVG.

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::Axis;

/// Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLORS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(0, 0, 0),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
];
pub(super) const FONT: (&str, u32) = ("sans-serif", 16);
const CHART_WIDTH: u32 = 560;
/// An upper estimate, since the SVG backend measures no text.
const LETTER_WIDTH: u32 = 8;

pub(super) type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

#[derive(Clone, Debug)]
struct Series {
    name: String,
    points: Vec<(f64, f64)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Plot {
    pub(super) title: String,
    x: Axis,
    y: Axis,
    series: Vec<Series>,
}

impl Plot {
    pub(crate) fn new(title: impl ToString, x: Axis, y: Axis) -> Self {
        let (title, series) = (title.to_string(), Vec::new());
        Self {
            title,
            x,
            y,
            series,
        }
    }

    /// Adds a point to the named series, unless the axes have no place for it.
    pub(crate) fn push(&mut self, name: &str, x: f64, y: f64) {
        if !self.x.can_show(x) || !self.y.can_show(y) {
            return;
        }
        match self.series.iter_mut().find(|series| series.name == name) {
            Some(series) => series.points.push((x, y)),
            None => self.series.push(Series {
                name: name.to_owned(),
                points: vec![(x, y)],
            }),
        }
    }

    pub(super) fn to_svg(&self) -> Result<String> {
        let ((label_width, height), legend) = (self.measure(), self.series_names());
        let legend_width = text_width(legend.iter().copied()) + 40;
        let size = (label_width + CHART_WIDTH + legend_width, height.max(240));
        let mut svg = String::new();
        {
            let page = SVGBackend::with_string(&mut svg, size).into_drawing_area();
            page.fill(&WHITE)?;
            let body = page.margin(10, 0, 0, 0).titled(&self.title, (FONT.0, 20))?;
            let (chart, side) = body.split_horizontally(label_width + CHART_WIDTH);
            self.draw_chart(&chart, label_width, &legend)?;
            draw_legend(&side, &legend)?;
            page.present()?;
        }
        Ok(svg)
    }

    /// The width of the labels on the left, and the height of the whole.
    pub(super) fn measure(&self) -> (u32, u32) {
        match self.y.name_list() {
            Some(names) => (text_width(names) + 20, 110 + 30 * names.len() as u32),
            None => (70, 400),
        }
    }

    pub(super) fn has_names(&self) -> bool {
        self.y.name_list().is_some()
    }

    pub(super) fn series_names(&self) -> Vec<&String> {
        self.series.iter().map(|series| &series.name).collect()
    }

    /// Draws each series as its place in `legend` says.
    pub(super) fn draw_chart(
        &self,
        area: &Area,
        label_width: u32,
        legend: &[&String],
    ) -> Result<()> {
        let points = self.series.iter().flat_map(|series| &series.points);
        let x = self.x.fit(points.clone().map(|point| point.0));
        let y = self.y.fit(points.map(|point| point.1));
        let mut chart = ChartBuilder::on(area)
            .margin(10)
            .x_label_area_size(45)
            .y_label_area_size(label_width)
            .build_cartesian_2d(x, y)?;
        chart
            .configure_mesh()
            .light_line_style(TRANSPARENT)
            .bold_line_style(RGBColor(225, 225, 225))
            .label_style(FONT)
            .x_desc(&self.x.label)
            .y_desc(&self.y.label)
            .x_label_formatter(&|&value| self.x.tick_label(value))
            .y_label_formatter(&|&value| self.y.tick_label(value))
            .draw()?;
        for (index, &name) in legend.iter().enumerate() {
            let Some(series) = self.series.iter().find(|series| series.name == *name) else {
                continue;
            };
            if self.y.name_list().is_none() {
                let line = PathElement::new(series.points.clone(), color(index).stroke_width(2));
                chart.draw_series([line])?;
            }
            let markers = series.points.iter();
            chart.draw_series(markers.map(|&at| EmptyElement::at(at) + marker(index, (0, 0))))?;
        }
        Ok(())
    }
}

pub(super) fn draw_legend(area: &Area, legend: &[&String]) -> Result<()> {
    let style = TextStyle::from(FONT).pos(Pos::new(HPos::Left, VPos::Center));
    for (index, name) in legend.iter().enumerate() {
        let y = 22 + 22 * index as i32;
        area.draw(&marker(index, (12, y)))?;
        area.draw_text(name, &style, (26, y))?;
    }
    Ok(())
}

fn color(series: usize) -> RGBColor {
    COLORS[series % COLORS.len()]
}

/// Hollow and of different shapes, so that series that coincide all stay visible.
fn marker(series: usize, (x, y): (i32, i32)) -> PathElement<(i32, i32)> {
    const OUTLINES: [&[(i32, i32)]; 6] = [
        &[(-5, -5), (5, -5), (5, 5), (-5, 5), (-5, -5), (5, -5)],
        &[(0, -6), (6, 0), (0, 6), (-6, 0), (0, -6), (6, 0)],
        &[(0, -5), (5, 4), (-5, 4), (0, -5), (5, 4)],
        &[(-4, -4), (4, 4), (0, 0), (-4, 4), (4, -4)],
        &[(-5, 0), (5, 0), (0, 0), (0, -5), (0, 5)],
        &[(0, 5), (5, -4), (-5, -4), (0, 5), (5, -4)],
    ];
    let outline = OUTLINES[series % OUTLINES.len()].iter();
    let corners: Vec<_> = outline.map(|(dx, dy)| (x + dx, y + dy)).collect();
    PathElement::new(corners, color(series).stroke_width(2))
}

fn text_width<'a>(texts: impl IntoIterator<Item = &'a String>) -> u32 {
    let lengths = texts.into_iter().map(|text| text.chars().count() as u32);
    LETTER_WIDTH * lengths.max().unwrap_or(0)
}
