//! Real inputs, from Debian packages.

use std::io::Read;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// A list of words.
pub type Words = Vec<Vec<u8>>;

fn read(path: &str, package: &str) -> Result<Vec<u8>> {
    std::fs::read(path).with_context(|| format!("{path}: install the Debian package {package}"))
}

fn gunzip(path: &str, package: &str) -> Result<Vec<u8>> {
    let mut text = Vec::new();
    flate2::read::MultiGzDecoder::new(&read(path, package)?[..]).read_to_end(&mut text)?;
    Ok(text)
}

/// The files of `package` that are `wanted`, in the order of their paths, unzipped and end to end.
fn package_files(package: &str, wanted: impl Fn(&str) -> bool) -> Result<Vec<u8>> {
    let listing = Command::new("dpkg-query")
        .args(["--listfiles", package])
        .output();
    let listing = String::from_utf8(listing.context("cannot run dpkg-query")?.stdout)?;
    let mut paths = Vec::from_iter(listing.lines().filter(|path| wanted(path)));
    paths.retain(|path| !Path::new(path).is_symlink() && !Path::new(path).is_dir());
    ensure!(!paths.is_empty(), "install the Debian package {package}");
    paths.sort_unstable();
    let mut bytes = Vec::new();
    for path in paths {
        let load = if path.ends_with(".gz") { gunzip } else { read };
        bytes.extend(load(path, package)?);
    }
    Ok(bytes)
}

fn package_text(package: &str, wanted: impl Fn(&str) -> bool) -> Result<String> {
    Ok(String::from_utf8_lossy(&package_files(package, wanted)?).into_owned())
}

/// The translated lines of a manual, without its roff commands and its padded tables.
fn translated_lines(manual: &str) -> String {
    let is_translated = |line: &&str| {
        let mut letters = line.chars().filter(|letter| letter.is_alphabetic());
        !line.trim_start().starts_with(['.', '|']) && letters.any(|letter| !letter.is_ascii())
    };
    let lines = manual.lines().filter(is_translated);
    lines.flat_map(|line| [line.trim(), "\n"]).collect()
}

fn word_list(name: &str, package: &str) -> Result<Words> {
    let list = read(&format!("/usr/share/dict/{name}"), package)?;
    Ok(wordlist::Reader::new()
        .parse(list)?
        .iter()
        .map(Vec::from)
        .collect())
}

/// The 104,334 words of wamerican.
pub fn american_words() -> Result<Words> {
    word_list("american-english", "wamerican")
}

/// The 663,473 words of wamerican-insane.
pub fn insane_words() -> Result<Words> {
    word_list("american-english-insane", "wamerican-insane")
}

/// The 346,205 words of wfrench.
pub fn french_words() -> Result<Words> {
    word_list("french", "wfrench")
}

/// The 4.9 million bases of *Escherichia coli* 536.
pub fn genome() -> Result<Vec<u8>> {
    let fasta = gunzip(
        "/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz",
        "bowtie-examples",
    )?;
    let records = wordlist::Reader::new()
        .format(wordlist::Format::Fasta)
        .parse(fasta)?;
    Ok(records.iter().flatten().copied().collect())
}

/// The 40 MB of English in dict-gcide.
pub fn english_text() -> Result<Vec<u8>> {
    gunzip("/usr/share/dictd/gcide.dict.dz", "dict-gcide")
}

/// The 2.5 MB of English in fortunes, in short lines.
pub fn fortunes() -> Result<String> {
    let is_text = |path: &str| path.starts_with("/usr/share/games/") && !path.ends_with(".dat");
    Ok(package_text("fortunes", is_text)?.replace("\n%\n", "\n"))
}

/// The manual pages in traditional Chinese, the script of [`chinese_words`].
pub fn chinese_text() -> Result<String> {
    let pages = package_text("manpages-zh", |path| path.contains("/man/zh_TW/"))?;
    Ok(translated_lines(&pages))
}

/// The 313,000 words of rime-essay, commonest first.
pub fn chinese_words() -> Result<Vec<String>> {
    let table = package_text("rime-essay", |path| path.ends_with("/essay.txt"))?;
    let mut entries = Vec::new();
    for line in table.lines() {
        let (word, frequency) = line.split_once('\t').context("essay.txt: no frequency")?;
        entries.push((std::cmp::Reverse(frequency.parse::<u64>()?), word));
    }
    entries.sort_unstable();
    Ok(entries.iter().map(|&(_, word)| word.to_owned()).collect())
}

/// The Debian Reference in Japanese.
pub fn japanese_text() -> Result<String> {
    let manual = package_text("debian-reference-ja", |path| path.ends_with(".ja.txt.gz"))?;
    Ok(translated_lines(&manual))
}

/// The surface form of each entry of mecab-ipadic, in UTF-8. Many entries share one.
pub fn japanese_words() -> Result<Words> {
    let tables = package_files("mecab-ipadic", |path| path.ends_with(".csv"))?;
    let (tables, _) = encoding_rs::EUC_JP.decode_without_bom_handling(&tables);
    let forms = tables.lines().filter_map(|line| line.split_once(','));
    Ok(forms.map(|(form, _)| form.into()).collect())
}

/// The manual pages in Ukrainian.
pub fn ukrainian_text() -> Result<String> {
    let pages = package_text("manpages-uk", |path| path.contains("/man/uk/"))?;
    Ok(translated_lines(&pages))
}

/// The Vietnamese manual pages.
pub fn vietnamese_text() -> Result<String> {
    let pages = package_text("manpages-vi", |path| path.contains("/man/vi/"))?;
    Ok(translated_lines(&pages))
}

/// The C headers of Linux.
pub fn c_source() -> Result<String> {
    package_text("linux-libc-dev", |path| {
        path.starts_with("/usr/include/linux/")
    })
}

/// The HTML of the Debian Reference in Chinese.
pub fn html() -> Result<String> {
    package_text("debian-reference-zh-cn", |path| path.ends_with(".html"))
}

/// `words` without the later copies of any.
pub fn distinct(words: impl IntoIterator<Item: Into<Vec<u8>>>) -> Words {
    let mut seen = std::collections::HashSet::new();
    let words = words.into_iter().map(Into::into);
    words.filter(|word| seen.insert(word.clone())).collect()
}

/// A seeded sample of `count` words, in random order.
pub fn sample(mut words: Words, count: usize) -> Words {
    fastrand::Rng::with_seed(1).shuffle(&mut words);
    words.truncate(count);
    words
}
