//! The modules of a crate, read from its files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::visit::Visit;
use syn::{Expr, Item, ItemMod, Lit};

use crate::mentions::{Mentions, Segments, is_for_tests};

#[derive(Default)]
pub(crate) struct Module {
    /// The names that it defines, but for those of its child modules.
    pub(crate) items: BTreeSet<String>,
    pub(crate) mentions: Mentions,
}

/// Each module by its path, which starts with `crate`.
pub(crate) type Tree = BTreeMap<Segments, Module>;

pub(crate) fn read(root: &Path) -> Tree {
    let mut tree = Tree::new();
    add_file(
        &mut tree,
        &["crate".to_owned()],
        root,
        root.parent().unwrap(),
    );
    tree
}

/// The files of the module's children are in `folder`.
fn add_file(tree: &mut Tree, path: &[String], file: &Path, folder: &Path) {
    let name = file.display();
    let source = fs::read_to_string(file).unwrap_or_else(|error| panic!("{name}: {error}"));
    let syntax = syn::parse_file(&source).unwrap_or_else(|error| panic!("{name}: {error}"));
    if !syntax.attrs.iter().any(is_for_tests) {
        add_items(tree, path, &syntax.items, folder, file.parent().unwrap());
    }
}

/// A `#[path]` starts from `base`.
fn add_items(tree: &mut Tree, path: &[String], items: &[Item], folder: &Path, base: &Path) {
    // Declarations under different `cfg`s may share a path.
    let mut module = tree.remove(path).unwrap_or_default();
    for item in items.iter().filter(|item| !is_for_tests(item)) {
        let Item::Mod(child) = item else {
            module.items.extend(name_of(item).map(ToString::to_string));
            module.mentions.visit_item(item);
            continue;
        };
        let name = child.ident.to_string();
        let folder = folder.join(name.trim_start_matches("r#"));
        let (path, flat) = ([path, &[name]].concat(), folder.with_extension("rs"));
        match (
            &child.content,
            stated_path(child).map(|file| base.join(file)),
        ) {
            (Some((_, items)), _) => add_items(tree, &path, items, &folder, &folder),
            (None, Some(file)) => add_file(tree, &path, &file, file.parent().unwrap()),
            (None, None) if flat.exists() => add_file(tree, &path, &flat, &folder),
            (None, None) => add_file(tree, &path, &folder.join("mod.rs"), &folder),
        }
    }
    tree.insert(path.to_vec(), module);
}

fn stated_path(module: &ItemMod) -> Option<String> {
    let attribute = module
        .attrs
        .iter()
        .find(|attribute| attribute.path().is_ident("path"))?;
    match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(syn::ExprLit {
            lit: Lit::Str(file),
            ..
        }) => Some(file.value()),
        _ => None,
    }
}

fn name_of(item: &Item) -> Option<&syn::Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Macro(item) => item.ident.as_ref(),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        Item::Union(item) => Some(&item.ident),
        _ => None,
    }
}
