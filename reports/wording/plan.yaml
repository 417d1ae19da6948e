bad_wkt: {fr: "WKT illisible ; un polygone doit revenir à son premier point", en: "unreadable WKT; a polygon must return to its first point"}
bad_point:
  fr: "« {value} » n'est pas un point ; écrivez « x y », et séparez les points par « ; »"
  en: "“{value}” is not a point; write “x y”, and separate points with “;”"
bad_geometry: {fr: "un point, une ligne ou un polygone est attendu", en: "a point, a line or a polygon is expected"}
too_many_points: {fr: "le tracé dépasse {limit} points", en: "the shape has more than {limit} points"}
invalid_shape:
  fr: le tracé se recoupe ou est aplati près de ({spot}) ; donnez les sommets dans l'ordre du contour
  en: the shape crosses itself or is flat near ({spot}); give the corners in the order of the outline
swapped:
  fr: les axes semblent inversés ; en {system}, donnez l'est (la longitude) puis le nord (la latitude)
  en: the axes look swapped; in {system}, give east (longitude) then north (latitude)
other_system:
  fr: "ces coordonnées ressemblent à du {other}, non à du {system} ; si c'est le cas, indiquez reference_system: {key}"
  en: "these coordinates look like {other}, not {system}; if so, state reference_system: {key}"
other_country: {fr: "en {system}, ces coordonnées sont hors du pays du site ({country})", en: "in {system}, these coordinates lie outside the site's country ({country})"}
outside_system:
  fr: "ces coordonnées sont hors du domaine de {system} ; pour un plan en mètres, indiquez reference_system: local"
  en: "these coordinates lie outside the area of {system}; for a plan in metres, state reference_system: local"
needs_line: {fr: une route ou une voie ferrée se trace par son axe (deux points au moins), en: a road or a railway is drawn by its centre line (two points or more)}
needs_outline: {fr: "un contour est attendu (trois points au moins)", en: "an outline is expected (three points or more)"}
degrees:
  fr: "tout le plan tient dans moins d'un demi-mètre ; s'il est en degrés, indiquez reference_system: wgs84"
  en: "the whole plan fits in less than half a metre; if it is in degrees, state reference_system: wgs84"
far_apart:
  fr: "« {name} » est à plus de {limit} km de « {other} » ; vérifiez l'ordre des axes et le système de coordonnées"
  en: "“{name}” is more than {limit} km from “{other}”; check the order of the axes and the reference system"
off_site:
  fr: "« {name} » est hors de la limite de propriété ; vérifiez ses coordonnées et l'ordre des axes"
  en: "“{name}” lies outside the site boundary; check its coordinates and the order of the axes"
not_geojson: {fr: "une FeatureCollection GeoJSON non vide est attendue", en: "a GeoJSON FeatureCollection that is not empty is expected"}
bad_json: {fr: "JSON mal formé ({detail})", en: "malformed JSON ({detail})"}
too_many_features: {fr: "le plan dépasse {limit} entités", en: "the plan has more than {limit} features"}
in_feature: {fr: "entité {number} : {cause}", en: "feature {number}: {cause}"}
unknown_system:
  fr: système de coordonnées non pris en charge ({name}) ; exportez en WGS 84, Lambert-93 ou MN95
  en: unsupported reference system ({name}); export in WGS 84, Lambert-93 or LV95
mixed_systems:
  fr: un repère local ne se combine pas avec un système géographique ; accordez reference_system et le fichier du plan
  en: local metres cannot be combined with a geographic system; make reference_system and the plan file agree
bad_path:
  fr: plan_file doit nommer un fichier .geojson placé dans le dossier du fichier de site, sur le même ordinateur
  en: plan_file must name a .geojson file in the folder of the site file, on the same computer
taken:
  fr: "« {name} » désigne déjà un élément qui a ses coordonnées ou qui est d'un autre type"
  en: "“{name}” already names an item that has its coordinates or is of another kind"
unmatched:
  fr: "l'attribut id (« {name} ») ne désigne aucun élément du site, et kind n'est pas parmi {kinds}{hint}"
  en: "the attribute id (“{name}”) names no item of the site, and kind is not one of {kinds}{hint}"
no_references: {fr: "{name} se donne dans le fichier de site", en: "{name} belongs in the site file"}
conflict: {fr: "{fact} de « {name} » diffère de celui du fichier de site", en: "{fact} of “{name}” differs from the site file's"}
no_plan: {fr: "ce site n'a pas de plan à exporter ; donnez des coordonnées et reference_system, ou plan_file", en: "this site has no plan to export; give coordinates and reference_system, or plan_file"}
read_from: {fr: "Plan lu dans {file} (SHA-256 {digest}).", en: "Plan read from {file} (SHA-256 {digest})."}
ignored: {fr: "Attributs du plan non lus : {names}.", en: "Attributes of the plan that were not read: {names}."}
from_points:
  fr: "Les distances sont mesurées depuis un simple point pour {names}. Si ce point est le centre, elles sont surestimées : donnez le contour."
  en: "Distances are measured from a single point for {names}. If that point is the centre they are overestimated: give the outline."
distances: {fr: Distances mesurées sur le plan, en: Distances measured on the plan}
shortest: {fr: Les règles retiennent la plus courte des deux distances, en: Rules use the shorter of the two distances}
item: {fr: Élément, en: Item}
distance: {fr: Distance, en: Distance}
target: {fr: Jusqu'à, en: To}
on_plan: {fr: Sur le plan, en: On the plan}
typed: {fr: Saisie, en: Typed}
comparison: {fr: Constat, en: Result}
measured: {fr: mesurée, en: measured}
agrees: {fr: concordante, en: agrees}
overstated: {fr: saisie trop grande, en: typed too large}
understated: {fr: saisie plus petite, en: typed smaller}
north: {fr: Nord, en: North}
