//! The report as one HTML page that needs no other file.

use std::fmt::Write;

use anyhow::Result;

use super::table::Verdict;
use super::{Item, Report, Table};

const STYLE: &str = "\
body { font: 16px/1.5 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin-top: 3rem; border-bottom: 1px solid #ccc }
table { border-collapse: collapse; display: block; overflow-x: auto; font-size: 14px }
th, td { padding: 2px 10px; border-bottom: 1px solid #e4e4e4; text-align: left }
.number { text-align: right; font-variant-numeric: tabular-nums }
.bold { font-weight: bold }
.holds { color: #067044 }
.fails { color: #b00020; font-weight: bold }
svg { display: block; max-width: 100%; height: auto; margin: 1.5rem 0 }";

pub(super) fn render(report: &Report) -> Result<String> {
    let title = escape(&report.title);
    let mut page = format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{title}</title>\n<style>\n{STYLE}\n</style>\n<h1>{title}</h1>\n"
    );
    writeln!(page, "<p>{}</p>", escape(&report.method))?;
    writeln!(page, "<p>{}</p>", report.summary())?;
    for failure in report.failures() {
        writeln!(page, "<p class=\"fails\">{}</p>", escape(&failure))?;
    }
    page.push_str("<ul>\n");
    for section in &report.sections {
        let (name, title) = (escape(&section.name), escape(&section.title));
        writeln!(page, "<li><a href=\"#{name}\">{name}</a>: {title}</li>")?;
    }
    page.push_str("</ul>\n");
    for section in &report.sections {
        let (name, title) = (escape(&section.name), escape(&section.title));
        writeln!(page, "<h2 id=\"{name}\">{title}</h2>")?;
        for (_, item) in &section.items {
            match item {
                Item::Table(table) => write_table(&mut page, table)?,
                Item::Plot(plot) => page.push_str(&plot.to_svg()?),
                Item::Panels(panels) => page.push_str(&panels.to_svg()?),
            }
        }
    }
    page.push_str("</html>\n");
    Ok(page)
}

fn write_table(page: &mut String, table: &Table) -> Result<()> {
    let alignment = |column| {
        if table.is_numeric(column) {
            "number"
        } else {
            "text"
        }
    };
    write!(page, "<h3>{}</h3>\n<table>\n<tr>", escape(&table.title))?;
    for (column, name) in table.columns.iter().enumerate() {
        let class = alignment(column);
        write!(page, "<th class=\"{class}\">{}</th>", escape(name))?;
    }
    for row in &table.rows {
        page.push_str("</tr>\n<tr>");
        for (column, cell) in row.iter().enumerate() {
            let verdict = match cell.verdict {
                Verdict::Unchecked if cell.is_bold => " bold",
                Verdict::Unchecked => "",
                Verdict::Holds => " holds",
                Verdict::Fails { .. } => " fails",
            };
            let (class, text) = (alignment(column), escape(&cell.to_string()));
            write!(page, "<td class=\"{class}{verdict}\">{text}</td>")?;
        }
    }
    writeln!(page, "</tr>\n</table>\n<p>{}</p>", escape(&table.note))?;
    Ok(())
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
