//! Follows each path to the module that defines its item.

use std::collections::BTreeMap;

use crate::mentions::Segments;
use crate::tree::Tree;

/// For each module and another that it depends on, one of the paths that make it so.
pub(crate) type Dependencies = BTreeMap<(Segments, Segments), String>;

pub(crate) fn dependencies(tree: &Tree) -> Dependencies {
    let mut found = Dependencies::new();
    for (user, module) in tree {
        for path in &module.mentions.paths {
            let mut resolver = Resolver {
                tree,
                pending: Vec::new(),
            };
            for target in resolver.follow(user, path) {
                match target {
                    Target::ItemOf(owner) if owner != *user => {
                        found
                            .entry((user.clone(), owner))
                            .or_insert_with(|| path.join("::"));
                    }
                    _ => {}
                }
            }
        }
    }
    found
}

enum Target {
    Module(Segments),
    ItemOf(Segments),
    /// Something of another crate, or a local variable.
    Foreign,
}

struct Resolver<'t> {
    tree: &'t Tree,
    /// The look-ups under way, since imports and globs can lead back to themselves.
    pending: Vec<(Segments, String)>,
}

impl Resolver<'_> {
    /// What `path` may mean in `module`. A name can be both a module and a function, and can be
    /// imported once for each `cfg`.
    fn follow(&mut self, module: &[String], path: &[String]) -> Vec<Target> {
        let mut targets = self.look_up(module, &path[0]);
        for name in &path[1..] {
            // A path goes on through a module, not through a function of the same name.
            if targets
                .iter()
                .any(|target| matches!(target, Target::Module(_)))
            {
                targets.retain(|target| matches!(target, Target::Module(_)));
            }
            let step = |target| match target {
                Target::Module(inner) => match self.look_up(&inner, name) {
                    // A macro must have defined it.
                    found if found.is_empty() => vec![Target::ItemOf(inner)],
                    found => found,
                },
                other => vec![other],
            };
            targets = targets.into_iter().flat_map(step).collect();
        }
        if targets.is_empty() {
            targets.push(Target::Foreign);
        }
        targets
    }

    fn look_up(&mut self, path: &[String], name: &str) -> Vec<Target> {
        match name {
            "crate" => return vec![Target::Module(path[..1].to_vec())],
            "self" => return vec![Target::Module(path.to_vec())],
            "super" => return vec![Target::Module(path[..path.len() - 1].to_vec())],
            "*" => return vec![Target::ItemOf(path.to_vec())],
            _ => {}
        }
        let (module, mut found) = (&self.tree[path], Vec::new());
        let child = [path, &[name.to_owned()]].concat();
        found.extend(
            self.tree
                .contains_key(&child)
                .then_some(Target::Module(child)),
        );
        found.extend(
            module
                .items
                .contains(name)
                .then(|| Target::ItemOf(path.to_vec())),
        );
        let question = (path.to_vec(), name.to_owned());
        if self.pending.contains(&question) {
            return found;
        }
        self.pending.push(question);
        for (_, source) in (module.mentions.imports.iter()).filter(|(alias, _)| alias == name) {
            found.extend(self.follow(path, source));
        }
        if found.is_empty() {
            for glob in &module.mentions.globs {
                for target in self.follow(path, glob) {
                    if let Target::Module(source) = target {
                        found.extend(self.look_up(&source, name));
                    }
                }
            }
        }
        self.pending.pop();
        found
    }
}
