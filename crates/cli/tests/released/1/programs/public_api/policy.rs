//! `narthex-policy`.

use std::sync::Arc;

use narthex_policy::*;

use crate::Result;

pub fn run() -> Result {
    names()?;
    decisions()?;
    routes()?;
    permissions_file()
}

fn names() -> Result {
    let (permission, pattern): (Permission, Pattern) =
        ("wiki.pages:read".parse()?, "wiki:*".parse()?);
    assert!(pattern.covers(&permission) && Pattern::everything().covers(&permission));
    assert!(!permission.is_reserved());
    assert_eq!(permission.as_pattern().as_str(), permission.as_str());
    assert_eq!(Slug::default().as_str(), Slug::DEFAULT);
    assert_eq!(RoleName::admin().as_str(), "admin");
    assert!(
        Invalid::new("colour", "x", "it is none")
            .to_string()
            .contains("colour")
    );
    let _: Invalid = "Not A Slug".parse::<Slug>().unwrap_err();

    // This enum is exhaustive.
    let letter = |access| match access {
        Access::Read => 'r',
        Access::Write => 'w',
    };
    assert!(letter(Access::Read) == 'r' && Access::Read < Access::Write);

    let (lab, gpu): (Slug, Label) = ("lab".parse()?, "gpu".parse()?);
    let tag = Scope::new("tag", Some(gpu.as_str()), Some(lab.clone()))?;
    assert_eq!(tag, Scope::Tag(lab.clone(), gpu.clone()));
    assert_eq!(
        (tag.kind(), tag.value(), tag.project()),
        ("tag", Some("gpu"), Some(&lab))
    );
    assert!(Scope::default().contains(&tag) && Scope::Project(lab.clone()).contains(&tag));
    assert!(!Scope::Resource(lab, gpu).contains(&tag));
    let json = serde_json::to_string(&tag)?;
    assert_eq!(json, r#"{"kind":"tag","value":"gpu","project":"lab"}"#);
    assert_eq!(serde_json::from_str::<Scope>(&json)?, tag);

    let scope = TokenScope::reaching(&permission, Access::Read);
    assert!(scope.path() == "wiki.pages" && scope.only_reads() && !scope.is_all());
    let narrow = TokenScopes::try_from(vec![scope])?;
    assert!(narrow.is_narrowed() && TokenScopes::default().first_beyond(&narrow).is_none());
    assert_eq!(
        TokenScopes::none().first_beyond(&narrow),
        narrow.iter().next()
    );
    assert_eq!(Vec::from(narrow)[0].to_string(), "wiki.pages:read");
    Ok(())
}

fn decisions() -> Result {
    let (read, write): (Permission, Permission) = ("wiki:read".parse()?, "wiki:write".parse()?);
    let mut catalogue = Catalogue::default();
    catalogue.declare(&read, "Read the wiki".to_owned(), None)?;
    catalogue.declare(&"view".parse()?, "See".to_owned(), Some(Access::Read))?;
    catalogue.close();
    catalogue.check_permission(&read)?;
    assert!(catalogue.check_pattern(&"nonesuch".parse()?).is_err());
    let (_, entry): (&str, &Entry) = catalogue
        .entries()
        .find(|(name, _)| *name == "view")
        .unwrap();
    assert_eq!(
        (entry.description.as_str(), entry.access),
        ("See", Access::Read)
    );

    let editor = Arc::new(Role::new("editor".parse()?, vec!["wiki:*".parse()?]));
    let lab: Slug = "lab".parse()?;
    let grant =
        Grant::new("g1", editor.clone(), Scope::Project(lab.clone())).through(Some("staff".into()));
    let grants = Grants::compile(vec![grant]);
    assert!(grants.iter().len() == 1 && grants.global().is_empty());
    assert_eq!(grants.roles_in(&lab).collect::<Vec<_>>(), [editor.name()]);

    let scopes: TokenScopes = "wiki:read".parse()?;
    let caller = Authority::new(&grants, &scopes, &catalogue);
    let (tags, metadata) = (["gpu".parse()?], [("a".to_owned(), "b".to_owned())]);
    let target = Target::project(&lab)
        .resource(Some("page"))
        .tags(&tags)
        .metadata(&metadata);
    let decision = caller.decide(&read, &target);
    let Decision::Allowed(
        Grant {
            id,
            role,
            scope,
            group,
            ..
        },
        pattern,
    ) = decision
    else {
        return Err(decision.reason(&read, &target).to_string().into());
    };
    assert_eq!(
        (&**id, group.as_deref(), pattern),
        ("g1", Some("staff"), &role.patterns()[0])
    );
    assert!(caller.decide(&read, &scope.as_target()).is_allowed());
    assert!(matches!(
        caller.decide(&write, &target),
        Decision::OutsideScopes(Access::Write)
    ));
    assert!(matches!(
        caller.decide(&read, &Target::global()),
        Decision::NoGrant
    ));
    assert!(caller.in_scope(&read) && caller.holds_somewhere(&read));
    assert_eq!(caller.missing_scope(&write), Some("wiki:write".parse()?));
    assert_eq!(caller.first_beyond(editor.patterns(), scope), Some(pattern));
    assert_eq!(caller.global_patterns(), Vec::<Pattern>::new());
    Ok(())
}

fn routes() -> Result {
    let prefix = ["wiki".to_owned()];
    let page = "/wiki/pages/:id".parse::<PathPattern>()?.below(&prefix);
    let template: Template = page.template("page/:id")?;
    let mut demand = Demand::new(Some("pages:delete".parse()?));
    demand.metadata.push(("page".to_owned(), template.clone()));
    demand.resource = Some(template);
    demand.kinds.push("person".to_owned());
    let mut table = RouteTable::default();
    table.add(&page, &["DELETE".to_owned()], Route::Guarded(demand))?;
    table.add(&"/public/*".parse()?, &[], Route::Public)?;

    let all: Vec<Reading> = readings("/wiki/pages/7")?;
    assert!(all[0].segments().len() == 3);
    let _: bool = all[0].only_splits(&all[0]);
    let below = all[0].below(&prefix).unwrap();
    let Some(Some(Route::Guarded(demand))) = table.find("DELETE", below).next() else {
        return Err("the route is not found".into());
    };
    assert_eq!(demand.resource.as_ref().unwrap().fill(below), "page/7");
    assert!(demand.permission.is_some() && table.find("GET", below).all(|route| route.is_none()));
    assert!(same_but_for_case("Pages", "pages"));
    Ok(())
}

fn permissions_file() -> Result {
    let mut rules = RoleRules::default();
    rules.add_path("/zones", vec!["READ_ANY".parse::<Right>()?], &[])?;
    rules.discover = true;
    rules.invoke.push("hub.*".parse::<NamePattern>()?);
    rules.subscribe.push("locations".parse()?);
    rules.publish.clear();
    let mut file = PermissionsFile::default();
    file.insert("viewer".to_owned(), rules);

    let (owned, zones) = (Owned::default(), ["zones".into()]);
    let holder = Holder::new(&["viewer"]).owning(&owned);
    for ask in [
        Ask::Request("GET", &zones),
        Ask::RpcDiscover,
        Ask::RpcInvoke("hub.ping"),
        Ask::Subscribe("locations"),
    ] {
        let ruling = file.decide(&holder, &ask);
        assert_eq!(
            ruling,
            Ruling::Allowed("viewer"),
            "{ask}: {}",
            ruling.reason(&ask)
        );
    }
    assert!(
        !file
            .decide(&holder, &Ask::Publish("locations"))
            .is_allowed()
    );
    let scopes = "hub:read".parse()?;
    let narrowed = holder.within(&scopes, "hub");
    assert!(!narrowed.reaches(&Ask::Request("POST", &zones)));
    assert_eq!(
        narrowed.scope_with(Access::Write),
        Some("hub:write".parse()?)
    );
    let _ = [
        Ruling::Owned(""),
        Ruling::Unmatched,
        Ruling::NoRole,
        Ruling::NotOwned,
        Ruling::OutsideScopes(Access::Read),
    ];
    Ok(())
}
