<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<extra-origin>Model-translated. No native speaker has reviewed it.</extra-origin>
<context>
<name>soilgeostat</name>
<message>
<source> or </source>
<translation type="unfinished" />
</message>
<message>
<source>% by volume</source>
<translation>% en volumen</translation>
</message>
<message>
<source>% by weight</source>
<translation>% en peso</translation>
</message>
<message>
<source>'covariates' must be a function from any places (m, 2) to a table of values.</source>
<translation type="unfinished" />
</message>
<message>
<source>'groups' must have one label for each of the {count} samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{field}' goes up to {value:g}, which cannot be in {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{field}' is read as %, but may be a fraction: no value is over {value:.2g}. If it is, set CONTENT_UNIT to fraction.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{field}' seems to be in {unit}, but its numbers are taken as {taken}. Convert them, or set RATE_UNIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{layer}' holds {what}, and no variance. Choose another raster for VARIANCES.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{layer}' holds {what}, and not its prediction. Check that choice.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{layer}' holds {what}, and not its values. Choose the prediction; or, to use the variance, write {name} in FORMULA.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' cannot be its own covariate. Take it out of COVARIATE_FIELDS.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' cannot be opened as a spreadsheet. Save it anew.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' has decimal commas.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' has no columns.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' has over {limit:,} cells. Clip it to your area first.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' has several units ({units}), but '{field}' is used as it is. If they are its units, rename that field to '{field}_unit'.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' has the column '{column}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' has the shape {found}, and must have {wanted}.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' has values of {code:.10g}, far from all others. That is an undeclared missing-value code: they count as no-data.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' holds measurements, not classes. Reclassify it to whole numbers.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' is GROUP_FIELD, so it cannot be mapped. Take it out of FIELDS.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' is a direction, so 359° and 1° would seem far apart. Give its sine and cosine instead.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' is a direction, so its sine and cosine are used.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' is being edited, and still shows the earlier file.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' is not used: it has one value in the area, or none.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' keeps the default style: {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' lacks the column '{column}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' marks {count} results as rejected (R). They keep their value.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' must be Shapely polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' must be a flat list of {size} classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' must be one of: {options}.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' must be {least:g} or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' must hold numbers only, with NaN for none.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' runs from 0 to 360, and so looks circular, but is used as a plain number. If it is a direction, put 'aspect' in its name: its sine and cosine are then used.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' seems to hold qualifiers of an unknown column, and was not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' stays text, because '{example}' looks like an identifier. If it is a number, correct it.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' stays text, because of {count} values such as '{example}', in row {rows}. If that means no value, add it to MISSING.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' stays text, because some of its ranges run from high to low.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' takes {wanted} between its brackets, and has {count}.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{name}' was taken to qualify '{owner}', which is beside it.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{path}' cannot be replaced while it is loaded. Remove the layer '{names}', or choose another name.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{path}' cannot be replaced while the layer '{name}' is being edited. Stop editing, or choose another name.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{path}' is open in some program. Close it, or choose another name.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{words}' in the coordinates' names does not settle their CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>'{words}' names no datum, so WGS 84 is assumed. If not, set CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>(if on rock, set ENDS_ON_ROCK)</source>
<translation type="unfinished" />
</message>
<message>
<source>, and at least {share:.0%} of each other layer's.</source>
<translation type="unfinished" />
</message>
<message>
<source>, {count} classes of '{field}'</source>
<translation type="unfinished" />
</message>
<message>
<source>-10 means below 10. Signed properties, such as coordinates and elevation, keep their sign.</source>
<translation>-10 significa menos de 10. Las propiedades que pueden ser negativas, como las coordenadas y la altitud, conservan su signo.</translation>
</message>
<message>
<source>0 for none, and at most 3.</source>
<translation>0 para ninguno, y 3 como máximo.</translation>
</message>
<message>
<source>1. Import samples…</source>
<translation>1. Importar muestras…</translation>
</message>
<message>
<source>12, or with the exact solver 2 to 4</source>
<translation>12, o de 2 a 4 con el método exacto</translation>
</message>
<message>
<source>2. Map soil properties…</source>
<translation>2. Cartografiar propiedades del suelo…</translation>
</message>
<message>
<source>3. Draw management zones…</source>
<translation>3. Delimitar zonas de manejo…</translation>
</message>
<message>
<source>4. Make a prescription…</source>
<translation>4. Hacer una prescripción…</translation>
</message>
<message>
<source>5. Plan the next samples…</source>
<translation>5. Planificar las próximas muestras…</translation>
</message>
<message>
<source>A CSV, TSV, GeoEAS, XLSX, XLS or ODS file.</source>
<translation>Un archivo CSV, TSV, GeoEAS, XLSX, XLS u ODS.</translation>
</message>
<message>
<source>A GPX file needs longitude and latitude. Assign the layers their CRS first.</source>
<translation type="unfinished" />
</message>
<message>
<source>A Markov field of {classes} classes on {cells:,} cells needs too much memory. Use larger cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>A band for each.</source>
<translation>Una banda por cada una.</translation>
</message>
<message>
<source>A band per class: the probability that a cell is truly of that class.</source>
<translation>Una banda por clase: la probabilidad de que una celda sea de verdad de esa clase.</translation>
</message>
<message>
<source>A band per threshold or ordered class: the probability of being above it.</source>
<translation>Una banda por umbral o clase ordenada: la probabilidad de estar por encima.</translation>
</message>
<message>
<source>A cell depends on those up to 'order' steps away. The misfit is the RMS gap over the largest semivariance.</source>
<translation type="unfinished" />
</message>
<message>
<source>A cell size of {size:g} gives {cells:,.0f} cells, and the limit is {limit:,}. Use a larger cell size, such as {better:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A centred grid</source>
<translation type="unfinished" />
</message>
<message>
<source>A centred grid gives the smallest errors when design-unbiasedness is not needed.</source>
<translation type="unfinished" />
</message>
<message>
<source>A change counts as a rise if it is above this.</source>
<translation>Un cambio cuenta como aumento si supera este valor.</translation>
</message>
<message>
<source>A change is shown if its limits leave out zero, and a detectable one four times in five.</source>
<translation type="unfinished" />
</message>
<message>
<source>A class has too few samples to compare the variograms.</source>
<translation type="unfinished" />
</message>
<message>
<source>A class's coefficient is its level where all covariates are 0. The coordinates x and y run from -1 to 1 along the longer side of the samples' extent.</source>
<translation type="unfinished" />
</message>
<message>
<source>A dense plot counts by its area. Clustered samples were left out with their near neighbours.</source>
<translation type="unfinished" />
</message>
<message>
<source>A depth that a profile does not reach is left empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>A discontinuity is accurate if its uncertainty zone is no wider than this. When empty, the cell's diagonal.</source>
<translation>Una discontinuidad es exacta si su zona de incertidumbre no es más ancha que esto. Si está vacío, la diagonal de la celda.</translation>
</message>
<message>
<source>A feature per connected part, with its zone, its area in m², and the mean of each layer.</source>
<translation>Un objeto por parte conexa, con su zona, su área en m² y la media de cada capa.</translation>
</message>
<message>
<source>A file saved by the Variogram algorithm, instead of a typed model.</source>
<translation>Un archivo guardado por el algoritmo Variograma, en vez de un modelo escrito.</translation>
</message>
<message>
<source>A flat rate is as good: in cross-validation the map of {names} was no better than the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>A formula has one result. Give its limit as THRESHOLD, and clear THRESHOLDS.</source>
<translation type="unfinished" />
</message>
<message>
<source>A grid with a random start</source>
<translation type="unfinished" />
</message>
<message>
<source>A higher one is cut to this.</source>
<translation>Una mayor se reduce a esta.</translation>
</message>
<message>
<source>A horizon with an open bottom is left out.</source>
<translation>Un horizonte con el límite inferior abierto se omite.</translation>
</message>
<message>
<source>A known mean leaves no room for a trend. Clear KNOWN_MEAN or {name}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A lag width of {width:g} gives more than {limit:,} lags. Use a wider one, such as {better:.2g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A line for each pair of adjacent classes, with its type and the evidence.</source>
<translation>Una línea por cada par de clases adyacentes, con su tipo y la evidencia.</translation>
</message>
<message>
<source>A lower one is raised to this.</source>
<translation>Una menor se eleva a esta.</translation>
</message>
<message>
<source>A model with the names of R gstat, such as 1.3 Nug + 12.5 Sph(1180). Shapes are Nug, Sph, Exp, Gau, Cir, Pen, Mat(range, kappa=1.5), Lin and Pow(exponent). For anisotropy write Sph(range, angle, ratio). With the log transform it is the variogram of the logs.</source>
<translation>Un modelo con los nombres de gstat de R, como 1.3 Nug + 12.5 Sph(1180). Las formas son Nug, Sph, Exp, Gau, Cir, Pen, Mat(alcance, kappa=1.5), Lin y Pow(exponente). Para anisotropía escriba Sph(alcance, ángulo, razón). Con la transformación logarítmica es el variograma de los logaritmos.</translation>
</message>
<message>
<source>A name, a number or a bracket must come here.</source>
<translation type="unfinished" />
</message>
<message>
<source>A named band per class.</source>
<translation>Una banda con nombre por clase.</translation>
</message>
<message>
<source>A part has no map, so the others are not made to sum to the total.</source>
<translation type="unfinished" />
</message>
<message>
<source>A point for each row.</source>
<translation>Un punto por cada fila.</translation>
</message>
<message>
<source>A point for each, in any order.</source>
<translation>Un punto por cada uno, en cualquier orden.</translation>
</message>
<message>
<source>A point per profile and group, with fields such as stock_0_30 and mass_0_30, in t/ha.</source>
<translation>Un punto por perfil y grupo, con campos como stock_0_30 y mass_0_30, en t/ha.</translation>
</message>
<message>
<source>A point per profile, with a field such as clay_0_5 for each property and depth.</source>
<translation>Un punto por perfil, con un campo como clay_0_5 por cada propiedad y profundidad.</translation>
</message>
<message>
<source>A polynomial of degree {degree} swings wildly. Use 0 to 3.</source>
<translation type="unfinished" />
</message>
<message>
<source>A probability sample of {count:,} points was used to check {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A profile that spans less of an interval gets no value there.</source>
<translation>Un perfil que abarca menos de un intervalo queda sin valor en él.</translation>
</message>
<message>
<source>A random grid is unbiased and precise, though its standard error is overstated.</source>
<translation type="unfinished" />
</message>
<message>
<source>A raster holds {most:,} realisations at most. Ask for fewer.</source>
<translation type="unfinished" />
</message>
<message>
<source>A raster of classes, used instead of the polygons.</source>
<translation>Un ráster de clases, que se usa en vez de los polígonos.</translation>
</message>
<message>
<source>A raster with a band for each.</source>
<translation>Un ráster con una banda por cada una.</translation>
</message>
<message>
<source>A row and a field for each.</source>
<translation>Una fila y un campo por cada uno.</translation>
</message>
<message>
<source>A row for each: samples, cost, point_rmse and mean_error.</source>
<translation>Una fila por cada una: samples, cost, point_rmse y mean_error.</translation>
</message>
<message>
<source>A row for the area, for each stratum and for each domain.</source>
<translation>Una fila para el área, para cada estrato y para cada dominio.</translation>
</message>
<message>
<source>A row per field: its error, coverage, what helped and a verdict.</source>
<translation>Una fila por campo: su error, su cobertura, lo que ayudó y un veredicto.</translation>
</message>
<message>
<source>A row per lag in each of four directions, in degrees clockwise from north.</source>
<translation>Una fila por intervalo en cada una de cuatro direcciones, en grados desde el norte en sentido horario.</translation>
</message>
<message>
<source>A row per lag: distance, pairs, gamma, its sampling variance gamma_var, and direction.</source>
<translation>Una fila por distancia: distance, pairs, gamma, su varianza de muestreo gamma_var y direction.</translation>
</message>
<message>
<source>A row per lag: pairs, distance and gamma. With a map also class, which is empty for pooled lags.</source>
<translation>Una fila por intervalo: pairs, distance y gamma. Con un mapa también class, que queda vacío en el variograma conjunto.</translation>
</message>
<message>
<source>A row per map: me, mae, mse, rmse and msdr, or purity, each with its standard error and limits.</source>
<translation>Una fila por mapa: me, mae, mse, rmse y msdr, o purity, cada uno con su error estándar y sus límites.</translation>
</message>
<message>
<source>A row per method.</source>
<translation>Una fila por método.</translation>
</message>
<message>
<source>A row per pair of maps and measure.</source>
<translation>Una fila por par de mapas y medida.</translation>
</message>
<message>
<source>A row per size and method.</source>
<translation>Una fila por tamaño y método.</translation>
</message>
<message>
<source>A row per spacing, with its density per square kilometre.</source>
<translation>Una fila por espaciado, con su densidad por kilómetro cuadrado.</translation>
</message>
<message>
<source>A row per term of the trend: term, estimate and std_error.</source>
<translation>Una fila por término de la tendencia: term, estimate y std_error.</translation>
</message>
<message>
<source>A saved file loses the row of units. For its maps, take UNITS from: {units}</source>
<translation type="unfinished" />
</message>
<message>
<source>A scheduler needs the Python package 'distributed'. Install it, or leave the scheduler empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>A shapefile cannot hold a table without geometry. End '{path}' in .gpkg, .csv or .xlsx.</source>
<translation type="unfinished" />
</message>
<message>
<source>A shapefile cuts field names to 10 letters, such as '{name}'. To keep all {count} whole, use .gpkg.</source>
<translation type="unfinished" />
</message>
<message>
<source>A soil map needs both 'polygons' and their 'classes'.</source>
<translation type="unfinished" />
</message>
<message>
<source>A spacing of {spacing:g} gives over {limit:,} points. Use a wider one.</source>
<translation type="unfinished" />
</message>
<message>
<source>A stock is left empty for {names}: {reason}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A stratum has hardly any area of its own. Remove slivers and covered polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>A subset of {size} cannot be judged. Use sizes from 3 to {most}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A table of covariates cannot give a grid. Give a function of the places instead.</source>
<translation type="unfinished" />
</message>
<message>
<source>A terminal needs longitude and latitude. Assign the layers their CRS first.</source>
<translation type="unfinished" />
</message>
<message>
<source>A total needs two or more fields, and must be above 0 and a sum that they can reach. Correct or clear TOTAL.</source>
<translation type="unfinished" />
</message>
<message>
<source>A trend of {terms} terms needs more than {count} samples. Use fewer terms.</source>
<translation type="unfinished" />
</message>
<message>
<source>A triangular grid is slightly better at the same density.</source>
<translation>Una malla triangular es algo mejor con la misma densidad.</translation>
</message>
<message>
<source>A value gets the rate of the first limit that it does not exceed.</source>
<translation>Un valor recibe la dosis del primer límite que no supera.</translation>
</message>
<message>
<source>A value of the survey field. When empty, the first.</source>
<translation>Un valor del campo del muestreo. Si está vacío, el primero.</translation>
</message>
<message>
<source>A value of the survey field. When empty, the last.</source>
<translation>Un valor del campo del muestreo. Si está vacío, el último.</translation>
</message>
<message>
<source>A variogram cannot be inferred from fewer than 4 polygons, or from equal values. Give samples or a variogram.</source>
<translation type="unfinished" />
</message>
<message>
<source>A variogram file is not fitted on normal scores. Clear it, or choose another transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>A variogram must be a Variogram, or its text.</source>
<translation type="unfinished" />
</message>
<message>
<source>A variogram needs pairs at two lags or more, with values that differ.</source>
<translation type="unfinished" />
</message>
<message>
<source>A variogram of {field} was fitted to {pairs:,} random pairs at {count} lags.</source>
<translation type="unfinished" />
</message>
<message>
<source>A variogram was fitted to {count:,} samples of {field}.</source>
<translation type="unfinished" />
</message>
<message>
<source>AIC</source>
<translation type="unfinished" />
</message>
<message>
<source>Above 4,000,000 cells. If not, a realisation is held whole, and may have 25,000,000 cells at most.</source>
<translation>Por encima de 4.000.000 de celdas. Si no, cada realización se guarda entera en memoria y puede tener 25.000.000 de celdas como máximo.</translation>
</message>
<message>
<source>Accuracy</source>
<translation>Exactitud</translation>
</message>
<message>
<source>Add '{path}' to the project anew: {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a structure</source>
<translation>Añadir una estructura</translation>
</message>
<message>
<source>Add one or two before you rely on its shape.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add to the pilot sample</source>
<translation>Añadir a la muestra piloto</translation>
</message>
<message>
<source>Added before taking logs.</source>
<translation>Se suma antes del logaritmo.</translation>
</message>
<message>
<source>Added to every value, to lift zeros above 0.</source>
<translation>Se suma a cada valor, para elevar los ceros sobre 0.</translation>
</message>
<message>
<source>Adjacent cells of one class</source>
<translation type="unfinished" />
</message>
<message>
<source>Agreement of the realisations with the map</source>
<translation>Concordancia de las realizaciones con el mapa</translation>
</message>
<message>
<source>Agreement that the map's table implies</source>
<translation>Concordancia que implica la tabla del mapa</translation>
</message>
<message>
<source>Algorithms to run</source>
<translation>Algoritmos que se ejecutan</translation>
</message>
<message>
<source>All</source>
<translation>Todas</translation>
</message>
<message>
<source>All classes</source>
<translation type="unfinished" />
</message>
<message>
<source>All components are of one class ('{name}'), so there is nothing to map. Check the field.</source>
<translation type="unfinished" />
</message>
<message>
<source>All directions ({estimator}), with pair counts</source>
<translation type="unfinished" />
</message>
<message>
<source>All families, fitted without anisotropy by weighted least squares; a lower AIC is a better fit. The automatic choice is the exponential or the spherical model, or the Matérn or the double spherical if its AIC is no more than 2 above theirs: whichever has the lowest error in cross-validation.</source>
<translation type="unfinished" />
</message>
<message>
<source>All lengths are in the units of this CRS. When empty it is that of the samples or, if that is in degrees or Web Mercator, a local one in metres.</source>
<translation>Todas las longitudes están en las unidades de este SRC. Si está vacío, es el de las muestras o, si este está en grados o Web Mercator, uno local en metros.</translation>
</message>
<message>
<source>All samples are of '{label}', and a change needs two surveys. Check GROUP_FIELD and any filter.</source>
<translation type="unfinished" />
</message>
<message>
<source>All samples are of one class ('{name}'), so there is nothing to map. Check the field.</source>
<translation type="unfinished" />
</message>
<message>
<source>All samples in an area go into one system, so {kept:,} of the {count:,} were used, at most {quota:,} an area. With this many samples the areal values add little: consider ordinary kriging.</source>
<translation type="unfinished" />
</message>
<message>
<source>All samples of {classes} lie in uncertainty zones, so they are used after all.</source>
<translation type="unfinished" />
</message>
<message>
<source>All samples together make a step between these classes likely, so the line is taken as drawn.</source>
<translation type="unfinished" />
</message>
<message>
<source>All samples together show no step between these classes, so it is ignored.</source>
<translation type="unfinished" />
</message>
<message>
<source>All values are equal ({value:g}), so there is nothing to map. Check the field.</source>
<translation type="unfinished" />
</message>
<message>
<source>Allocate the new points so that both samples together are optimal. Weights are then for both.</source>
<translation>Repartir los puntos nuevos para que ambas muestras juntas sean óptimas. Los pesos valen entonces para ambas.</translation>
</message>
<message>
<source>Allocation</source>
<translation type="unfinished" />
</message>
<message>
<source>Allocation to strata</source>
<translation>Afijación a los estratos</translation>
</message>
<message>
<source>Alone, it means below this limit.</source>
<translation>Por sí solo, significa bajo este límite.</translation>
</message>
<message>
<source>Along each inaccurate delineation, where the true class is uncertain.</source>
<translation>A lo largo de cada delineación inexacta, donde la clase verdadera es incierta.</translation>
</message>
<message>
<source>Along the cells</source>
<translation>A lo largo de las celdas</translation>
</message>
<message>
<source>Also try automatic kriging</source>
<translation>Probar también el kriging automático</translation>
</message>
<message>
<source>An ISOXML task counts in steps of {step:.3g} {unit}, so it rounds some rates by over 1%.</source>
<translation type="unfinished" />
</message>
<message>
<source>An ISOXML task holds at most {most:,.0f} {unit}, and the rule gives {rate:,.0f}. Check RATE_UNIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>An address such as tcp://host:8786, to compute the rasters on a cluster that you trust. When empty, this computer does the work.</source>
<translation>Una dirección como tcp://host:8786, para calcular los rásteres en un clúster de confianza. Si está vacío, este equipo hace el trabajo.</translation>
</message>
<message>
<source>An areal value is the mean of</source>
<translation>Un valor de área es la media de</translation>
</message>
<message>
<source>An equivalent soil mass takes the same mass of fine earth from every profile and date.</source>
<translation>Una masa equivalente de suelo toma la misma masa de tierra fina de cada perfil y fecha.</translation>
</message>
<message>
<source>An operator must come here, such as + - * / or ^. Put a name with spaces in quotes.</source>
<translation type="unfinished" />
</message>
<message>
<source>And per direction, if those are fixed.</source>
<translation>Y por dirección, si estas son fijas.</translation>
</message>
<message>
<source>Angle</source>
<translation>Ángulo</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>Anisotropía</translation>
</message>
<message>
<source>Any direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Area</source>
<translation>Área</translation>
</message>
<message>
<source>Area (ha)</source>
<translation type="unfinished" />
</message>
<message>
<source>Area-and-point kriging</source>
<translation>Kriging de áreas y puntos</translation>
</message>
<message>
<source>Area-to-point</source>
<translation>Área a punto</translation>
</message>
<message>
<source>Area-to-point kriging</source>
<translation>Kriging de área a punto</translation>
</message>
<message>
<source>Areal error variance field</source>
<translation>Campo de la varianza del error de área</translation>
</message>
<message>
<source>Areal value</source>
<translation type="unfinished" />
</message>
<message>
<source>Areal value field</source>
<translation>Campo del valor de área</translation>
</message>
<message>
<source>Areal values</source>
<translation type="unfinished" />
</message>
<message>
<source>Areal values differ within a class, so each class takes their area-weighted mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Areal values do not show how much the soil varies within an area, so the variance and the limits are a guess. Give samples or a variogram.</source>
<translation type="unfinished" />
</message>
<message>
<source>Areas to use</source>
<translation>Áreas que se usan</translation>
</message>
<message>
<source>As when a result may be disputed.</source>
<translation>Como cuando un resultado puede impugnarse.</translation>
</message>
<message>
<source>Ask for 2 to {most} zones, or leave the number empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>At a single point. When empty, the samples tell.</source>
<translation>En un solo punto. Si está vacío, se obtiene de las muestras.</translation>
</message>
<message>
<source>At least 3 samples are needed, and their values or limits must not all be equal.</source>
<translation type="unfinished" />
</message>
<message>
<source>At most {limit:,} can be drawn. Lower SIZE.</source>
<translation type="unfinished" />
</message>
<message>
<source>At the confidence level.</source>
<translation>Al nivel de confianza.</translation>
</message>
<message>
<source>At the place furthest from all samples. With logs, the limits at points are factors on the predicted median. Those of blocks are of the estimated median over the true one, so divide an estimate by them. The excess is the share by which a block's estimate must exceed a threshold, for the true median to do so with a probability of {chance:g}. The figure as published is larger.</source>
<translation type="unfinished" />
</message>
<message>
<source>At the same places or others. It may be the same layer.</source>
<translation>En los mismos lugares o en otros. Puede ser la misma capa.</translation>
</message>
<message>
<source>At this cell size the polygons span {cells:,} cells, and kriging with areas takes {limit:,} at most. Use a cell size such as {size:g}, or select fewer polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>Automatic fit</source>
<translation>Ajuste automático</translation>
</message>
<message>
<source>Automatic gives each area a level of its own, as far as the data show one. A typed variogram has none.</source>
<translation>Automático da a cada área un nivel propio, en la medida en que los datos lo muestran. Un variograma escrito no tiene ninguno.</translation>
</message>
<message>
<source>Automatic goes by the field's name, and else is % by volume.</source>
<translation>Automático se guía por el nombre del campo y, si no, es % en volumen.</translation>
</message>
<message>
<source>Automatic goes by the names of the two fields, and else by their values. The wanted depths stay in cm.</source>
<translation>Automático se guía por los nombres de los dos campos y, si no, por sus valores. Las profundidades deseadas siguen en cm.</translation>
</message>
<message>
<source>Automatic is REML for up to 500 samples.</source>
<translation>El automático es REML hasta 500 muestras.</translation>
</message>
<message>
<source>Automatic is all areas if there are at most 150, and otherwise first- and second-order neighbours.</source>
<translation>El automático son todas las áreas si son 150 como máximo; si no, las vecinas de primer y segundo orden.</translation>
</message>
<message>
<source>Automatic is the class if there is a class field and values are constant within classes, else the polygon.</source>
<translation>El automático es la clase si hay un campo de clase y los valores son constantes en las clases; si no, el polígono.</translation>
</message>
<message>
<source>Automatic kriging</source>
<translation type="unfinished" />
</message>
<message>
<source>Automatic kriging without the map</source>
<translation type="unfinished" />
</message>
<message>
<source>Automatic lets the range differ by direction only if that clearly cross-validates better.</source>
<translation>El automático solo deja que el alcance varíe con la dirección si eso es claramente mejor en la validación cruzada.</translation>
</message>
<message>
<source>Automatic means classes if a raster has class names.</source>
<translation>El automático significa clases si un ráster tiene nombres de clases.</translation>
</message>
<message>
<source>Automatic means classes if the raster has class names or is of bytes.</source>
<translation>El automático significa clases si el ráster tiene nombres de clases o es de bytes.</translation>
</message>
<message>
<source>Averaged {count} samples that share a place with another into {places} samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>BEFORE and AFTER are both '{label}'. Choose two of: {labels}.</source>
<translation type="unfinished" />
</message>
<message>
<source>BME from {samples}, with {solver}.</source>
<translation type="unfinished" />
</message>
<message>
<source>BME needs a variogram with a sill and without anisotropy, such as 1 Exp(300).</source>
<translation type="unfinished" />
</message>
<message>
<source>BME needs a variogram with a sill. Use a bounded model, such as Sph or Exp.</source>
<translation type="unfinished" />
</message>
<message>
<source>Band width on each side</source>
<translation>Ancho de la franja a cada lado</translation>
</message>
<message>
<source>Basis</source>
<translation>Base</translation>
</message>
<message>
<source>Before you start, check on the terminal that the field, the unit and the rates are these.</source>
<translation type="unfinished" />
</message>
<message>
<source>Best for the mean</source>
<translation>Mejor para la media</translation>
</message>
<message>
<source>Best for values at points</source>
<translation>Mejor para valores en puntos</translation>
</message>
<message>
<source>Best method</source>
<translation>Mejor método</translation>
</message>
<message>
<source>Beyond the samples</source>
<translation type="unfinished" />
</message>
<message>
<source>Block size</source>
<translation>Tamaño del bloque</translation>
</message>
<message>
<source>Blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>Bootstrap resamples</source>
<translation>Remuestreos bootstrap</translation>
</message>
<message>
<source>Bootstrap variance</source>
<translation>Varianza bootstrap</translation>
</message>
<message>
<source>Both a typed variogram and a variogram file are given. Clear one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Both surveys are modelled as {scale}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Bottom field</source>
<translation>Campo del límite inferior del horizonte</translation>
</message>
<message>
<source>Brier score</source>
<translation type="unfinished" />
</message>
<message>
<source>Brier score in cross-validation</source>
<translation>Puntuación de Brier en la validación cruzada</translation>
</message>
<message>
<source>Brier score of the map alone</source>
<translation>Puntuación de Brier del mapa solo</translation>
</message>
<message>
<source>Budget</source>
<translation>Presupuesto</translation>
</message>
<message>
<source>Bulk density field</source>
<translation>Campo de la densidad aparente</translation>
</message>
<message>
<source>Burn-in sweeps</source>
<translation>Barridos de calentamiento</translation>
</message>
<message>
<source>But by the samples along all lines together, those may well be {depth:.3g} off, and this one has too few to show that it is better.</source>
<translation type="unfinished" />
</message>
<message>
<source>By '{column}', {count} values of '{field}' are in {unit} and others in {target}, which cannot be converted. Filter the layer to one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>By '{column}', {count} values of '{field}' are in {unit}. They are converted to {target}.</source>
<translation type="unfinished" />
</message>
<message>
<source>By '{name}', '{field}' holds several analytes ({analytes}), which are mixed. Filter the layer to one.</source>
<translation type="unfinished" />
</message>
<message>
<source>By '{name}', the map repeats its soils for each horizon. The uppermost is used, and {count} rows are left out. For another depth, filter the layer to it.</source>
<translation type="unfinished" />
</message>
<message>
<source>By '{name}', the samples were taken over {days:.0f} days without a long break: one campaign.</source>
<translation type="unfinished" />
</message>
<message>
<source>By '{name}', {count} rows are control samples ({marks}). They are left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>By '{name}', {count} rows may be control samples ({marks}). They are used: if so, filter them out.</source>
<translation type="unfinished" />
</message>
<message>
<source>By direction, clockwise from north</source>
<translation type="unfinished" />
</message>
<message>
<source>By its name '{field}' is a content, and a sum of contents means nothing. Choose another METHOD, or get t/ha from Soil stocks (soilstocks).</source>
<translation type="unfinished" />
</message>
<message>
<source>By its name '{field}' is a fraction and no percentage, and is read so.</source>
<translation type="unfinished" />
</message>
<message>
<source>By its name '{field}' is already an amount. Profile depths adds up such layers, with METHOD 3.</source>
<translation type="unfinished" />
</message>
<message>
<source>By its name '{field}' is an amount per layer, but it is averaged over depth. To add the layers up, set METHOD to the sum (3).</source>
<translation type="unfinished" />
</message>
<message>
<source>By its name '{field}' is in {named}, but CONTENT_UNIT is {unit}. Set CONTENT_UNIT to {named}.</source>
<translation type="unfinished" />
</message>
<message>
<source>By its name '{field}' is in {named}, but it is read as {unit}, as STONES_UNIT says.</source>
<translation type="unfinished" />
</message>
<message>
<source>By its name '{field}' is in {unit}, and is converted to a volume. If not, set STONES_UNIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>By mass. 10 g/kg is 1%.</source>
<translation>En masa. 10 g/kg es 1%.</translation>
</message>
<message>
<source>By the delineations that each fold found (Boucneau et al. 1998, Table 5).</source>
<translation type="unfinished" />
</message>
<message>
<source>By their names the surveys are in the order {order}, but '{name}' has them otherwise. The names count.</source>
<translation type="unfinished" />
</message>
<message>
<source>By their names, '{top}' and '{bottom}' have different units. Make them alike, and set DEPTH_UNIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>By {fields}, the samples are of several seasons or years. Pooled, a change between those dates looks like a pattern in space. {remedy}</source>
<translation type="unfinished" />
</message>
<message>
<source>By {flags}, {count} values of '{field}' are only known by a limit.</source>
<translation type="unfinished" />
</message>
<message>
<source>CRS</source>
<translation type="unfinished" />
</message>
<message>
<source>CRS for distances and outputs</source>
<translation>SRC de las distancias y las salidas</translation>
</message>
<message>
<source>CRS of the coordinates</source>
<translation>SRC de las coordenadas</translation>
</message>
<message>
<source>Calibration</source>
<translation type="unfinished" />
</message>
<message>
<source>Calibration of the Markov field</source>
<translation type="unfinished" />
</message>
<message>
<source>Cancelled. No output was written.</source>
<translation type="unfinished" />
</message>
<message>
<source>Candidate models</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot open {parameter}. Choose a raster layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot open {parameter}. Choose a vector layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot open {parameter}. Choose raster layers.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot read '{entry}' in THRESHOLDS. Give each field one number, such as: Pb=85; Cd=0.8</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot read '{path}': {reason}. Check the path.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot read the histogram '{text}'. Write it like 0..10: 0.2; 10..30: 0.8.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot read the raster '{name}': {reason}. Save it as a GeoTIFF.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot read the variogram at '{text}': {reason}. Write it like {example}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot read the variogram file '{path}': {reason}. Check the path.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot use the cluster at {address} ({reason}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot write '{path}': {reason}. Choose a folder that exists, may be written to and has free space.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot write to the folder for temporary files ({reason}). Free some space there.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cell size</source>
<translation>Tamaño de celda</translation>
</message>
<message>
<source>Cell size of the task (m)</source>
<translation>Tamaño de celda de la tarea (m)</translation>
</message>
<message>
<source>Cells of {size:g} are hardly finer than those of the coarse raster, which are {side:.4g} wide. Use a cell size such as {better:.1g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Centimetres</source>
<translation>Centímetros</translation>
</message>
<message>
<source>Centred on the area.</source>
<translation>Centrada en el área.</translation>
</message>
<message>
<source>Chains</source>
<translation type="unfinished" />
</message>
<message>
<source>Chance of a rise</source>
<translation>Probabilidad de aumento</translation>
</message>
<message>
<source>Change</source>
<translation>Cambio</translation>
</message>
<message>
<source>Change between two surveys</source>
<translation>Cambio entre dos muestreos</translation>
</message>
<message>
<source>Change in {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>Change shown</source>
<translation type="unfinished" />
</message>
<message>
<source>Characterise delineations</source>
<translation>Caracterizar delineaciones</translation>
</message>
<message>
<source>Check in the plot that the curve follows the first dots, which matter most.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check the CRS of the layers.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check the address, and that the scheduler runs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose a layer of points and a field.</source>
<translation>Elija una capa de puntos y un campo.</translation>
</message>
<message>
<source>Choose a sampling strategy</source>
<translation>Elegir una estrategia de muestreo</translation>
</message>
<message>
<source>Choose {field} of {layer}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose {parameter}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choropleth</source>
<translation>Coropletas</translation>
</message>
<message>
<source>Circular</source>
<translation>Circular</translation>
</message>
<message>
<source>Class</source>
<translation type="unfinished" />
</message>
<message>
<source>Class field</source>
<translation>Campo de la clase</translation>
</message>
<message>
<source>Class means</source>
<translation type="unfinished" />
</message>
<message>
<source>Classes</source>
<translation>Clases</translation>
</message>
<message>
<source>Classes share a boundary across gaps and slivers up to this width. When empty, a twentieth of the polygons' mean width.</source>
<translation>Las clases comparten un límite a través de huecos y astillas de hasta este ancho. Si está vacío, un vigésimo del ancho medio de los polígonos.</translation>
</message>
<message>
<source>Clean sensor readings</source>
<translation>Limpiar lecturas de sensor</translation>
</message>
<message>
<source>Clearly better, but passed over by the rule: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Clearly better, but without a variance: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Close</source>
<translation>Cerrar</translation>
</message>
<message>
<source>Coarse raster</source>
<translation>Ráster grueso</translation>
</message>
<message>
<source>Codes from 1, in the order of the classes, with their names.</source>
<translation>Códigos desde 1, en el orden de las clases, con sus nombres.</translation>
</message>
<message>
<source>Coefficient</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficients</source>
<translation>Coeficientes</translation>
</message>
<message>
<source>Coherence</source>
<translation type="unfinished" />
</message>
<message>
<source>Coherence error (relative)</source>
<translation>Error de coherencia (relativo)</translation>
</message>
<message>
<source>Cokriging</source>
<translation>Cokriging</translation>
</message>
<message>
<source>Cokriging from {samples}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cokriging in two steps: from {readings:,} readings as {means:,} local means, and then from {samples}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cokriging needs one variogram for all classes. Give one, or choose another method.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cokriging needs three variograms, written like {example}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Columns are matched by name, and these are: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Columns to keep as text</source>
<translation>Columnas que se mantienen como texto</translation>
</message>
<message>
<source>Comma</source>
<translation>Coma</translation>
</message>
<message>
<source>Compare methods</source>
<translation>Comparar métodos</translation>
</message>
<message>
<source>Compare two values at a time, as in: 1 &lt; a and a &lt; 5.</source>
<translation type="unfinished" />
</message>
<message>
<source>Compare updating strategies</source>
<translation>Comparar estrategias de actualización</translation>
</message>
<message>
<source>Compares redrawing a soil map with sampling its old units, and with doing both, at equal cost. Use it on a trial area that has the old map, a revised one and a probability sample, to decide for the rest. It judges estimates at points and of the area's mean.</source>
<translation>Compara redibujar un mapa de suelos con muestrear sus unidades antiguas, y con hacer ambas cosas, a igual costo. Úselo en un área de prueba que tenga el mapa antiguo, uno revisado y una muestra probabilística, para decidir sobre el resto. Juzga las estimaciones en puntos y de la media del área.</translation>
</message>
<message>
<source>Comparison</source>
<translation>Comparación</translation>
</message>
<message>
<source>Comparison by part of the map</source>
<translation>Comparación por parte del mapa</translation>
</message>
<message>
<source>Comparison by sample size</source>
<translation>Comparación por tamaño de muestra</translation>
</message>
<message>
<source>Component class field</source>
<translation>Campo de la clase del componente</translation>
</message>
<message>
<source>Component share field</source>
<translation>Campo de la proporción del componente</translation>
</message>
<message>
<source>Computing on {count} threads of the cluster at {address}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Confidence level</source>
<translation>Nivel de confianza</translation>
</message>
<message>
<source>Content field</source>
<translation>Campo del contenido</translation>
</message>
<message>
<source>Continuous values</source>
<translation>Valores continuos</translation>
</message>
<message>
<source>Convergence</source>
<translation type="unfinished" />
</message>
<message>
<source>Copy text</source>
<translation>Copiar texto</translation>
</message>
<message>
<source>Coregionalisation</source>
<translation type="unfinished" />
</message>
<message>
<source>Correct the values.</source>
<translation type="unfinished" />
</message>
<message>
<source>Correct them, or set them to NULL if they stand for no value.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost of a sample</source>
<translation>Costo de una muestra</translation>
</message>
<message>
<source>Cost of the revision</source>
<translation>Costo de la revisión</translation>
</message>
<message>
<source>Count</source>
<translation type="unfinished" />
</message>
<message>
<source>Count once what map and neighbours both say</source>
<translation>Contar una sola vez lo que dicen el mapa y los vecinos</translation>
</message>
<message>
<source>Covariance</source>
<translation type="unfinished" />
</message>
<message>
<source>Covariance of the parameters</source>
<translation>Covarianza de los parámetros</translation>
</message>
<message>
<source>Covariate fields</source>
<translation>Campos de covariables</translation>
</message>
<message>
<source>Covariate fields are not known between the samples, so they need TARGETS that have them too, and OUTPUT. For a map, give the covariates as rasters.</source>
<translation type="unfinished" />
</message>
<message>
<source>Covariates</source>
<translation>Covariables</translation>
</message>
<message>
<source>Coverage sample</source>
<translation>Muestra de cobertura espacial</translation>
</message>
<message>
<source>Cressie-Hawkins, Dowd and Genton resist outliers, and REML fits without lags. Automatic picks by the median standardised error of cross-validation.</source>
<translation>Cressie-Hawkins, Dowd y Genton resisten los valores atípicos, y REML ajusta sin intervalos de distancia. El automático elige por la mediana del error estandarizado de la validación cruzada.</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Validación cruzada</translation>
</message>
<message>
<source>Cross-validation RMSE</source>
<translation>RMSE de la validación cruzada</translation>
</message>
<message>
<source>Cross-validation error {rmse}, against a standard deviation of {sd}.
Within normal 90% limits: {share:.0%}. Outliers: {count}.
Mean squared error over variance: {theta:.2f} (ideally 1).</source>
<translation>Error de validación cruzada {rmse}, frente a una desviación estándar de {sd}.
Dentro de los límites normales del 90%: {share:.0%}. Atípicos: {count}.
Error cuadrático medio sobre la varianza: {theta:.2f} (ideal: 1).</translation>
</message>
<message>
<source>Cross-validation multiplies the variances of the model by {factor:.2f}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cross-validation of {scale}: {summary}.</source>
<translation type="unfinished" />
</message>
<message>
<source>DETECTION_LIMITS has '{entry}'. Give names and numbers above 0, such as: As=10; Hg=0.02</source>
<translation type="unfinished" />
</message>
<message>
<source>Dask scheduler</source>
<translation>Planificador de Dask</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Separador decimal</translation>
</message>
<message>
<source>Declustered mean</source>
<translation type="unfinished" />
</message>
<message>
<source>Deconvolution</source>
<translation type="unfinished" />
</message>
<message>
<source>Degree of a polynomial in x and y</source>
<translation>Grado de un polinomio en x e y</translation>
</message>
<message>
<source>Delimiter</source>
<translation>Delimitador</translation>
</message>
<message>
<source>Delimiter: {mark}</source>
<translation type="unfinished" />
</message>
<message>
<source>Delineations</source>
<translation>Delineaciones</translation>
</message>
<message>
<source>Delineations (empty: characterise them now)</source>
<translation>Delineaciones (vacío: caracterizarlas ahora)</translation>
</message>
<message>
<source>Delineations: {summary}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Density</source>
<translation type="unfinished" />
</message>
<message>
<source>Depth (cm)</source>
<translation type="unfinished" />
</message>
<message>
<source>Depths</source>
<translation type="unfinished" />
</message>
<message>
<source>Depths (cm)</source>
<translation>Profundidades (cm)</translation>
</message>
<message>
<source>Design</source>
<translation>Diseño</translation>
</message>
<message>
<source>Design-unbiased estimates, and robust estimates of their error, need probability sampling. Make that possible, or ask for less.</source>
<translation type="unfinished" />
</message>
<message>
<source>Detectable change</source>
<translation type="unfinished" />
</message>
<message>
<source>Detection limits</source>
<translation>Límites de detección</translation>
</message>
<message>
<source>Difference</source>
<translation type="unfinished" />
</message>
<message>
<source>Differences between maps</source>
<translation>Diferencias entre mapas</translation>
</message>
<message>
<source>Direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Directional sample variograms</source>
<translation>Variogramas experimentales direccionales</translation>
</message>
<message>
<source>Directions</source>
<translation>Direcciones</translation>
</message>
<message>
<source>Distance</source>
<translation type="unfinished" />
</message>
<message>
<source>Distance ({unit})</source>
<translation>Distancia ({unit})</translation>
</message>
<message>
<source>Distance to the line ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Distribution</source>
<translation type="unfinished" />
</message>
<message>
<source>Divides an area into a few zones that are alike in one or more rasters, as connected polygons that a machine can work. Use it on maps of soil properties, sensors or yields. The zones also serve as the map for sampling and for kriging.</source>
<translation>Divide un área en pocas zonas homogéneas en uno o más rásteres, como polígonos conexos que una máquina puede trabajar. Úselo con mapas de propiedades del suelo, de sensores o de rendimiento. Las zonas sirven también de mapa para el muestreo y el kriging.</translation>
</message>
<message>
<source>Do not act on its pattern: take more samples, or add covariates or a soil map.</source>
<translation type="unfinished" />
</message>
<message>
<source>Do not act on the pattern of {names}, which cross-validation does not bear out: take more samples, or add covariates.</source>
<translation type="unfinished" />
</message>
<message>
<source>Domain field</source>
<translation>Campo del dominio</translation>
</message>
<message>
<source>Domains</source>
<translation>Dominios</translation>
</message>
<message>
<source>Dots are the realisations, and lines the two-point tables where the method has them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Dots are the realisations, and lines the two-point tables where the method has them. Given samples or a map, shares rightly differ from those of the samples if these are not spread evenly over the grid.</source>
<translation type="unfinished" />
</message>
<message>
<source>Double spherical</source>
<translation>Doble esférico</translation>
</message>
<message>
<source>Drag the squares. Click a dot to select the samples of its pairs.</source>
<translation>Arrastre los cuadrados. Pulse un punto para seleccionar las muestras de sus pares.</translation>
</message>
<message>
<source>Draw 100 or more before you act on them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Draw a large grid by tile</source>
<translation>Simular una cuadrícula grande por teselas</translation>
</message>
<message>
<source>Draw each class apart</source>
<translation>Simular cada clase por separado</translation>
</message>
<message>
<source>Draws possible maps of a property in which each cell depends only on the cells near it. Use it when you want that model; it is calibrated to the sample variogram, and the report shows how well. Gaussian simulation can follow any variogram, also an anisotropic one, and keeps samples at their own places.</source>
<translation>Genera mapas posibles de una propiedad en los que cada celda depende solo de las cercanas. Úselo cuando quiera ese modelo; se calibra con el variograma experimental, y el informe muestra con qué acierto. La simulación gaussiana puede seguir cualquier variograma, también anisótropo, y deja las muestras en su sitio.</translation>
</message>
<message>
<source>Draws possible maps of a property that honour the samples and vary as much as the property does, where a kriged map is too smooth. Use it to carry the uncertainty into a model, or to get the distribution of a field's mean. With simulated class maps as the trend, the soil map's uncertainty is carried along too.</source>
<translation>Genera mapas posibles de una propiedad que respetan las muestras y varían tanto como ella, mientras que un mapa krigeado es demasiado suave. Úselo para llevar la incertidumbre a un modelo, o para obtener la distribución de la media de una parcela. Con mapas de clases simulados como tendencia, se arrastra también la incertidumbre del mapa de suelos.</translation>
</message>
<message>
<source>Draws possible maps of classes by sequential indicator simulation. Use it for ordered classes or thresholds of a measurement, or when you have indicator variograms of your own. Unlike BME, it does not know which classes tend to lie next to each other.</source>
<translation>Genera mapas posibles de clases por simulación secuencial de indicadores. Úselo para clases ordenadas o umbrales de una medida, o cuando tenga sus propios variogramas de indicadores. A diferencia de BME, no sabe qué clases suelen ser vecinas.</translation>
</message>
<message>
<source>Draws possible maps of classes in which each cell depends on the four beside it, by the Gibbs sampler. Use it when you want that model; only clean patches come out smoother than by sequential simulation. It matches the samples' pattern at the distance of a few cells, so choose cells that are not much smaller than the patches.</source>
<translation>Genera mapas posibles de clases en los que cada celda depende de las cuatro contiguas, con el muestreador de Gibbs. Úselo cuando quiera ese modelo; solo las manchas puras salen más suaves que con la simulación secuencial. Reproduce el patrón de las muestras a la distancia de pocas celdas, así que elija celdas no mucho menores que las manchas.</translation>
</message>
<message>
<source>Draws possible maps of soil classes that honour the samples, have their pattern, and agree with a soil map as often as the samples do. Use it to carry the uncertainty about the classes into a model, by running that on every realisation. Start with this one among the class simulations.</source>
<translation>Genera mapas posibles de clases de suelo que respetan las muestras, tienen su patrón y coinciden con un mapa de suelos tanto como ellas. Úselo para llevar la incertidumbre sobre las clases a un modelo, ejecutándolo en cada realización. Entre las simulaciones de clases, empiece por esta.</translation>
</message>
<message>
<source>Drew {count:,} points.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each area has a level of its own, with a variance of {variance:.3g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each class of the map has its own samples and variogram. Type those as in Clay: model; Sand: model.</source>
<translation>Cada clase del mapa tiene sus propias muestras y variograma. Escríbalos como en Arcilla: modelo; Arena: modelo.</translation>
</message>
<message>
<source>Each dot is a profile, and the line is their mean. That is the mean of the profiles, not of the area.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each gets a variogram of its own.</source>
<translation>Cada uno recibe su propio variograma.</translation>
</message>
<message>
<source>Each gets its own maps on the same grid, named &lt;field&gt;_&lt;group&gt;.</source>
<translation>Cada grupo recibe sus propios mapas en la misma malla, con el nombre &lt;field&gt;_&lt;group&gt;.</translation>
</message>
<message>
<source>Each group is used as one sample at its centre, so limits are for such composites, and single cores vary more. To keep the points apart, give them an error variance above 0 (ERROR_FIELD).</source>
<translation type="unfinished" />
</message>
<message>
<source>Each honours the samples, and their spread shows the uncertainty of the soil, not that of the variogram.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each is named after its class, as in Clay or p_Clay. When empty, all fields named like that.</source>
<translation>Cada uno lleva el nombre de su clase, como Arcilla o p_Arcilla. Si está vacío, todos los campos con nombres así.</translation>
</message>
<message>
<source>Each is predicted from all the others.</source>
<translation>Cada una se predice a partir de todas las demás.</translation>
</message>
<message>
<source>Each may have missing values of its own.</source>
<translation>Cada una puede tener sus propios valores ausentes.</translation>
</message>
<message>
<source>Each of the {count:,} areal values is the mean of a coarse cell.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each of the {count} areal values is the mean of a whole class.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each of the {count} areal values is the mean of one polygon.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each of {count:,} samples was left out in turn and predicted from the others, as {scale}. The standard deviation of those samples is {sd}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each of {count:,} samples was left out in turn. Purity is how often the most likely class was right. The Brier score is the squared error of the probabilities, so lower is better.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each point of a multipoint target gets a feature of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each realisation gives one value for the whole area. The dashed lines are the limits.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each sample predicted from the others. Click one, such as a red outlier, to select it.</source>
<translation>Cada muestra predicha a partir de las demás. Pulse una, como un valor atípico rojo, para seleccionarla.</translation>
</message>
<message>
<source>Each sample predicted from the others: observed, pred, var, the standardised error z_score, and the radius held_out within which others were left out too.</source>
<translation>Cada muestra predicha a partir de las demás: observed, pred, var, el error estandarizado z_score y el radio held_out dentro del cual también se excluyeron otras.</translation>
</message>
<message>
<source>Each sample weighs by the area of its class that is nearest to it, and the standard error allows for where the samples lie. The intraclass correlation is the share of the variance that lies between classes: near 0 the map says nothing about this property, near 1 everything.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each stock is that in this mass of fine earth, however deep it lies in the profile. To compare a later survey with these stocks, give it the same masses as its reference mass.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each unit has its components in the legend's shares, but where they lie in it is chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Earlier survey</source>
<translation>Muestreo anterior</translation>
</message>
<message>
<source>Edges</source>
<translation>Bordes</translation>
</message>
<message>
<source>Effects, the clearest first</source>
<translation type="unfinished" />
</message>
<message>
<source>Elbow index</source>
<translation type="unfinished" />
</message>
<message>
<source>Elsewhere</source>
<translation type="unfinished" />
</message>
<message>
<source>Encoding</source>
<translation>Codificación</translation>
</message>
<message>
<source>Encoding: {name}.</source>
<translation type="unfinished" />
</message>
<message>
<source>End of burn-in</source>
<translation type="unfinished" />
</message>
<message>
<source>Entropy</source>
<translation>Entropía</translation>
</message>
<message>
<source>Equal</source>
<translation>Igual</translation>
</message>
<message>
<source>Equal-area spline</source>
<translation>Spline de áreas iguales</translation>
</message>
<message>
<source>Equivalent soil mass</source>
<translation>Masa equivalente de suelo</translation>
</message>
<message>
<source>Error</source>
<translation type="unfinished" />
</message>
<message>
<source>Error of the mean</source>
<translation type="unfinished" />
</message>
<message>
<source>Error over SD</source>
<translation type="unfinished" />
</message>
<message>
<source>Errors are prediction minus observation, and RMSE is their root mean square. θ is squared error over variance: its mean should be near 1, and its median near 0.455. The limits of a difference from the chosen method lie {margin:.2f} standard errors to either side. It is a tie if they hold 0, and otherwise clear. Wins are the share of the folds in which a method is best.</source>
<translation type="unfinished" />
</message>
<message>
<source>Errors over random subsets of each size. Wins are the share of the subsets in which a method is best by that figure (Goovaerts 2011, Figure 8).</source>
<translation type="unfinished" />
</message>
<message>
<source>Estimate means</source>
<translation>Estimar medias</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimaciones</translation>
</message>
<message>
<source>Estimates must be design-unbiased</source>
<translation>Las estimaciones deben ser insesgadas por diseño</translation>
</message>
<message>
<source>Estimates the errors of one or more maps from a probability sample that was not used to make them. Use it to state a map's accuracy with confidence limits, or to see whether one map really beats another. Give the strata that the sample was drawn from, if any.</source>
<translation>Estima los errores de uno o más mapas con una muestra probabilística que no se usó para hacerlos. Úselo para declarar la exactitud de un mapa con límites de confianza, o para ver si un mapa supera de verdad a otro. Dé los estratos de los que se extrajo la muestra, si los hay.</translation>
</message>
<message>
<source>Estimates the variogram of the very area from random pairs, with a standard error at each lag, and fits a model. Use it on the points of Random pairs, once they have their values. The report tests the fit and gives the covariance of the parameters.</source>
<translation>Estima el variograma del área misma con pares aleatorios, con un error estándar en cada distancia, y ajusta un modelo. Úselo con los puntos de Pares aleatorios, cuando ya tengan sus valores. El informe prueba el ajuste y da la covarianza de los parámetros.</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimador</translation>
</message>
<message>
<source>Estimator used</source>
<translation>Estimador usado</translation>
</message>
<message>
<source>Estimators</source>
<translation type="unfinished" />
</message>
<message>
<source>Every polygon needs a standard deviation of 0 or more. Fill in that field.</source>
<translation type="unfinished" />
</message>
<message>
<source>Evidence for {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>Exact</source>
<translation>Exacto</translation>
</message>
<message>
<source>Exact, but for a systematic sample, where it is the expected number.</source>
<translation>Exacto, salvo en una muestra sistemática, donde es el número esperado.</translation>
</message>
<message>
<source>Example data</source>
<translation>Datos de ejemplo</translation>
</message>
<message>
<source>Exceeded half the time, if errors are symmetric.</source>
<translation>Se supera la mitad de las veces, si los errores son simétricos.</translation>
</message>
<message>
<source>Excess</source>
<translation type="unfinished" />
</message>
<message>
<source>Excess as published</source>
<translation type="unfinished" />
</message>
<message>
<source>Excess over a threshold</source>
<translation type="unfinished" />
</message>
<message>
<source>Excess over a threshold, at most</source>
<translation>Exceso sobre un umbral, como máximo</translation>
</message>
<message>
<source>Existing</source>
<translation type="unfinished" />
</message>
<message>
<source>Existing samples</source>
<translation>Muestras existentes</translation>
</message>
<message>
<source>Existing samples alone</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected distance parameter</source>
<translation>Parámetro de distancia esperado</translation>
</message>
<message>
<source>Expected within each stratum.</source>
<translation>La esperada dentro de cada estrato.</translation>
</message>
<message>
<source>Explained</source>
<translation type="unfinished" />
</message>
<message>
<source>Exponential</source>
<translation>Exponencial</translation>
</message>
<message>
<source>Extent</source>
<translation>Extensión</translation>
</message>
<message>
<source>F for lack of fit</source>
<translation>F de la falta de ajuste</translation>
</message>
<message>
<source>Factor on the variogram</source>
<translation type="unfinished" />
</message>
<message>
<source>Fair: the pattern is real, but single places may be well off.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fairer when samples are clustered, and pessimistic when they are not.</source>
<translation>Más justo cuando las muestras están agrupadas, y pesimista cuando no.</translation>
</message>
<message>
<source>Family</source>
<translation type="unfinished" />
</message>
<message>
<source>Fast (approximate)</source>
<translation>Rápido (aproximado)</translation>
</message>
<message>
<source>Feet</source>
<translation>Pies</translation>
</message>
<message>
<source>Fewer than 3 samples have values for all covariates. Check their extent and CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fewer than 3 samples lie in polygons with a value. Check the CRS of both layers.</source>
<translation type="unfinished" />
</message>
<message>
<source>Field</source>
<translation type="unfinished" />
</message>
<message>
<source>Field work and analysis.</source>
<translation>Trabajo de campo y análisis.</translation>
</message>
<message>
<source>Fields or plots to give totals for. They may overlap. When empty, the whole map is one zone.</source>
<translation>Lotes o parcelas para los que se dan totales. Pueden solaparse. Si está vacío, todo el mapa es una zona.</translation>
</message>
<message>
<source>Fields to map</source>
<translation>Campos que se mapean</translation>
</message>
<message>
<source>Filter the layer to one, or use GROUP_FIELD in Map soil properties (automatickriging), Profile depths (profiledepths) or Clean sensor readings (cleanreadings).</source>
<translation type="unfinished" />
</message>
<message>
<source>Finds out from the samples whether each boundary of a soil map is a sharp step or a gradual change, and how well it is placed. Use it to judge a map, and before OKPD if you want to see or overrule the verdicts. To overrule one, edit the fields type, d_a and d_b of the lines, and give the layer to OKPD.</source>
<translation>Averigua con las muestras si cada límite de un mapa de suelos es un salto abrupto o un cambio gradual, y si está bien situado. Úselo para juzgar un mapa, y antes de OKPD si quiere ver o cambiar los veredictos. Para cambiar uno, edite los campos type, d_a y d_b de las líneas y dé la capa a OKPD.</translation>
</message>
<message>
<source>First map</source>
<translation type="unfinished" />
</message>
<message>
<source>First run Profile depths (profiledepths) or Soil stocks (soilstocks), or filter the layer to one.</source>
<translation type="unfinished" />
</message>
<message>
<source>First variable: </source>
<translation type="unfinished" />
</message>
<message>
<source>First- and second-order neighbours</source>
<translation>Vecinas de primer y segundo orden</translation>
</message>
<message>
<source>First-order neighbours</source>
<translation>Vecinas de primer orden</translation>
</message>
<message>
<source>Fit an ellipse</source>
<translation>Ajustar una elipse</translation>
</message>
<message>
<source>Fit of trend and variogram</source>
<translation>Ajuste de la tendencia y del variograma</translation>
</message>
<message>
<source>Fitted the trend and the variogram by REML, on {count:,} samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted the trend and the variogram by iterated generalised least squares.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted the variogram anew, to the samples and the areal values together.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted the variogram automatically, with the {name} estimator.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted the variogram to the expected squared differences, given the uncertain values.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitting…</source>
<translation>Ajustando…</translation>
</message>
<message>
<source>Fixed depth</source>
<translation>Profundidad fija</translation>
</message>
<message>
<source>Flat rate to compare with</source>
<translation>Dosis uniforme para comparar</translation>
</message>
<message>
<source>Folds</source>
<translation>Particiones</translation>
</message>
<message>
<source>For a budget of {budget:g}. The error of the area's mean is its standard error; for redrawing, the size of its bias.</source>
<translation type="unfinished" />
</message>
<message>
<source>For a chain that gives more than one.</source>
<translation>Para una cadena que da más de una.</translation>
</message>
<message>
<source>For a model per class, write: Clay: 1 Nug + 4 Sph(300); Sand: 2 Nug + 9 Exp(150).</source>
<translation>Para un modelo por clase, escriba: Arcilla: 1 Nug + 4 Sph(300); Arena: 2 Nug + 9 Exp(150).</translation>
</message>
<message>
<source>For an uncertain value. Where a sample has a limit, its measured field is ignored.</source>
<translation>Para un valor incierto. Donde una muestra tiene un límite, se ignora su campo medido.</translation>
</message>
<message>
<source>For blocks and logs: the value that half of a block exceeds.</source>
<translation>Para bloques y logaritmos: el valor que supera la mitad de un bloque.</translation>
</message>
<message>
<source>For legends, reports and the rasters' metadata, such as mg/kg, or Pb=mg/kg; clay=%. When empty, those in the fields' names, as in Pb (mg/kg). Values are never converted.</source>
<translation>Para leyendas, informes y metadatos de los rásteres, como mg/kg, o Pb=mg/kg; clay=%. Si está vacío, las de los nombres de los campos, como en Pb (mg/kg). Los valores nunca se convierten.</translation>
</message>
<message>
<source>For marks that state no limit, such as ND. Write: As=10; Hg=0.02. When empty, the column's lowest value or limit.</source>
<translation>Para marcas que no indican límite, como ND. Escriba: As=10; Hg=0.02. Si está vacío, el menor valor o límite de la columna.</translation>
</message>
<message>
<source>For ordered classes that do not sort by name, such as: dry, moist, wet.</source>
<translation>Para clases ordenadas que no siguen el orden de sus nombres, como: seco, húmedo, encharcado.</translation>
</message>
<message>
<source>For some neighbours no table has all the two-point probabilities. They were met to within {gap:.1g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>For the excess over a threshold.</source>
<translation>Para el exceso sobre un umbral.</translation>
</message>
<message>
<source>For the limits of block medians.</source>
<translation>Para los límites de las medianas de bloques.</translation>
</message>
<message>
<source>For the probability of exceedance, in the units of the field.</source>
<translation>Para la probabilidad de excedencia, en las unidades del campo.</translation>
</message>
<message>
<source>For values at points the best is {points}, and for the area's mean {mean}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Formula</source>
<translation>Fórmula</translation>
</message>
<message>
<source>Found</source>
<translation type="unfinished" />
</message>
<message>
<source>Found: {found}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Four directions</source>
<translation>Cuatro direcciones</translation>
</message>
<message>
<source>Four times as many points would halve that interval.</source>
<translation type="unfinished" />
</message>
<message>
<source>Four ways to spend the budget on the old map were compared.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fraction</source>
<translation>Fracción</translation>
</message>
<message>
<source>Fraction above the threshold</source>
<translation>Fracción sobre el umbral</translation>
</message>
<message>
<source>From cross-validation</source>
<translation>De la validación cruzada</translation>
</message>
<message>
<source>From {before} to {after}, the mean of {name} on {area} ha changed by {mean}.</source>
<translation type="unfinished" />
</message>
<message>
<source>From{name}</source>
<translation type="unfinished" />
</message>
<message>
<source>Furthest</source>
<translation type="unfinished" />
</message>
<message>
<source>Gaussian</source>
<translation>Gaussiano</translation>
</message>
<message>
<source>Gets too little</source>
<translation type="unfinished" />
</message>
<message>
<source>Gets too much</source>
<translation type="unfinished" />
</message>
<message>
<source>Give 'xy' and the classes 'observed' there, or 'polygons' with 'components'.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a variance raster for each map, in the same order, or none.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a variogram, or samples of an earlier survey to fit one to.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give both 'xy' and 'values', or neither.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give either LAYERS with FORMULA or RATES, or else MAP with RATE_FIELD.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give one error field for each of the fields to map, in the same order.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give places as an array of shape (n, 2), and values and errors of shape (n,).</source>
<translation type="unfinished" />
</message>
<message>
<source>Give the old map as {polygons} or as {raster}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give the targets 'covariates' if, and only if, the samples had a table of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give two or more depths in cm, from the top down, such as: 0, 30, 60.</source>
<translation type="unfinished" />
</message>
<message>
<source>Gives each class of a soil map the mean of its samples, weighted so that clusters do not dominate. Use it to see how much of a property's variation the map explains. Its fields mean and error_var can serve as the areal value and its error variance in area-and-point kriging.</source>
<translation>Da a cada clase de un mapa de suelos la media de sus muestras, ponderada para que los grupos no dominen. Úselo para ver cuánto de la variación de una propiedad explica el mapa. Sus campos mean y error_var pueden servir como valor de área y varianza de su error en el kriging de áreas y puntos.</translation>
</message>
<message>
<source>Gives the mean of an area, of its strata and of other parts, with confidence intervals. Use it on a probability sample only, with the strata that the sample was drawn from. It also tells how precise other designs would have been, for the next survey.</source>
<translation>Da la media de un área, de sus estratos y de otras partes, con intervalos de confianza. Úselo solo con una muestra probabilística, con los estratos de los que se extrajo. También dice cuán precisos habrían sido otros diseños, para el próximo levantamiento.</translation>
</message>
<message>
<source>Gives the probability of each class by kriging indicators of 0 and 1. Use it for ordered classes, for the chance that a measurement exceeds thresholds without assuming a distribution, or for the share of each class in polygons with its standard error. A soil map, if given, sets the local prior probabilities.</source>
<translation>Da la probabilidad de cada clase krigeando indicadores de 0 y 1. Úselo para clases ordenadas, para la probabilidad de que una medida supere umbrales sin suponer una distribución, o para la fracción de cada clase en polígonos con su error estándar. Un mapa de suelos, si se da, fija las probabilidades a priori locales.</translation>
</message>
<message>
<source>Gives the probability of each soil class in each cell, by Bayesian Maximum Entropy. Use it when you have classes observed at points, and perhaps a soil map that is not quite right or observations that are not quite sure. The samples show how pure each map unit is, so the map counts for as much as it deserves.</source>
<translation>Da la probabilidad de cada clase de suelo en cada celda, por máxima entropía bayesiana. Úselo cuando tenga clases observadas en puntos, y quizá un mapa de suelos no del todo correcto u observaciones no del todo seguras. Las muestras indican cuán pura es cada unidad, así que el mapa cuenta tanto como merece.</translation>
</message>
<message>
<source>Good in pattern: the map tells high values from low ones, but does not predict the peaks.</source>
<translation type="unfinished" />
</message>
<message>
<source>Good: the map shows most of the variation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Gradual, varying alike</source>
<translation type="unfinished" />
</message>
<message>
<source>Gradual, varying differently</source>
<translation type="unfinished" />
</message>
<message>
<source>Grid</source>
<translation>Malla</translation>
</message>
<message>
<source>Group</source>
<translation type="unfinished" />
</message>
<message>
<source>Group field</source>
<translation>Campo de grupo</translation>
</message>
<message>
<source>Hardly any pair at a lag of {lag:g} fits in the area. Use a shorter lag.</source>
<translation type="unfinished" />
</message>
<message>
<source>Header in row {row}, with coordinates in '{x}' and '{y}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>Hectares over {threshold:g}</source>
<translation type="unfinished" />
</message>
<message>
<source>Help</source>
<translation>Ayuda</translation>
</message>
<message>
<source>Here it is of the indicators: one model, or one per class as in A: model; B: model.</source>
<translation>Aquí es de los indicadores: un modelo, o uno por clase como en A: modelo; B: modelo.</translation>
</message>
<message>
<source>Here it is the one correlation function of all classes, and is scaled to a sill of 1.</source>
<translation>Aquí es la función de correlación común a todas las clases, escalada a una meseta de 1.</translation>
</message>
<message>
<source>Here it is the variogram of the residuals, and needs a sill.</source>
<translation>Aquí es el variograma de los residuos, y necesita una meseta.</translation>
</message>
<message>
<source>Here it is the variogram of the residuals.</source>
<translation>Aquí es el variograma de los residuos.</translation>
</message>
<message>
<source>Here three are needed, as in 1: 0.35 Nug + 0.5 Sph(700); 2: 10 Nug + 60 Sph(700); 1x2: 0.7 Nug + 3 Sph(700).</source>
<translation>Aquí se necesitan tres, como en 1: 0.35 Nug + 0.5 Sph(700); 2: 10 Nug + 60 Sph(700); 1x2: 0.7 Nug + 3 Sph(700).</translation>
</message>
<message>
<source>Highest</source>
<translation type="unfinished" />
</message>
<message>
<source>Highest possible value</source>
<translation>Mayor valor posible</translation>
</message>
<message>
<source>Highest rate</source>
<translation>Dosis máxima</translation>
</message>
<message>
<source>Histogram</source>
<translation type="unfinished" />
</message>
<message>
<source>Histogram field</source>
<translation>Campo del histograma</translation>
</message>
<message>
<source>Histogram of the total</source>
<translation type="unfinished" />
</message>
<message>
<source>Histograms and variograms of the realisations</source>
<translation type="unfinished" />
</message>
<message>
<source>Hold out blocks of neighbouring samples</source>
<translation>Excluir bloques de muestras vecinas</translation>
</message>
<message>
<source>Hold out clustered samples together</source>
<translation>Excluir juntas las muestras agrupadas</translation>
</message>
<message>
<source>Honour the samples</source>
<translation>Respetar las muestras</translation>
</message>
<message>
<source>Horizons</source>
<translation>Horizontes</translation>
</message>
<message>
<source>Horizons overlap in {names}. There their mean counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many possible maps to draw. When empty, 100.</source>
<translation>Cuántos mapas posibles se generan. Si está vacío, 100.</translation>
</message>
<message>
<source>How uncertain each areal value is. With it, the map's mean in an area may differ from the value.</source>
<translation>Cuán incierto es cada valor de área. Con él, la media del mapa en un área puede diferir del valor.</translation>
</message>
<message>
<source>How well each property is mapped</source>
<translation type="unfinished" />
</message>
<message>
<source>ISOXML has short names, so the task has '{name}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>ISOXML task</source>
<translation>Tarea ISOXML</translation>
</message>
<message>
<source>Ideal</source>
<translation type="unfinished" />
</message>
<message>
<source>If given, the mean is not estimated (simple kriging). With a transform, give the mean on that scale.</source>
<translation>Si se da, la media no se estima (kriging simple). Con una transformación, dé la media en esa escala.</translation>
</message>
<message>
<source>If it is in {units}, set CONTENT_UNIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>If letter case tells them apart, set MATCH_CASE.</source>
<translation type="unfinished" />
</message>
<message>
<source>If not, one or a few means of large areas.</source>
<translation>Si no, una o pocas medias de áreas grandes.</translation>
</message>
<message>
<source>If not, the samples only give the statistics that realisations share.</source>
<translation>Si no, las muestras solo dan los estadísticos que comparten las realizaciones.</translation>
</message>
<message>
<source>If not, the two are multiplied as in the published method, which is overconfident.</source>
<translation>Si no, ambos se multiplican como en el método publicado, que peca de confiado.</translation>
</message>
<message>
<source>If samples are typically further apart than half the variogram's range, take more.</source>
<translation type="unfinished" />
</message>
<message>
<source>If that is an amount per hectare, the total is {total}.</source>
<translation type="unfinished" />
</message>
<message>
<source>If that is too poor for your purpose, add these points to the samples and map again.</source>
<translation type="unfinished" />
</message>
<message>
<source>If that is wrong, set DEPTH_UNIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>If the areal values came from these same samples, the methods that use them look too good.</source>
<translation type="unfinished" />
</message>
<message>
<source>If the rows are components, set {fields}.</source>
<translation type="unfinished" />
</message>
<message>
<source>If the zones were managed differently, give them as MAP too. The change may then step.</source>
<translation type="unfinished" />
</message>
<message>
<source>If their histograms below differ much from the samples', try a transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>If they are not soil, leave them out.</source>
<translation type="unfinished" />
</message>
<message>
<source>If they are not soil, name their units in {parameter}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Imagined samples added to each map unit, so that a class not yet seen in a unit stays possible there.</source>
<translation>Muestras imaginarias añadidas a cada unidad, para que una clase aún no vista en ella siga siendo posible.</translation>
</message>
<message>
<source>Import samples</source>
<translation>Importar muestras</translation>
</message>
<message>
<source>In '{field}', the comma of values like '{example}' was read as a decimal comma.</source>
<translation type="unfinished" />
</message>
<message>
<source>In '{field}', values like '{example}' were read as thousands: {value}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In '{name}', '{example}' is ambiguous, and was read as {value:g}. If that is wrong, set DECIMAL.</source>
<translation type="unfinished" />
</message>
<message>
<source>In '{name}', '{mark}' was read as parting the thousands. If that is wrong, set DECIMAL.</source>
<translation type="unfinished" />
</message>
<message>
<source>In '{name}', several values are exactly {code:.10g}, far from all others. That looks like a missing-value code, but it is used as a value. If it is one, make it the layer's no-data value.</source>
<translation type="unfinished" />
</message>
<message>
<source>In '{name}', {count} cells, such as '{mark}', are no value.</source>
<translation type="unfinished" />
</message>
<message>
<source>In '{name}', {count} cells, such as {examples}, {reading}</source>
<translation type="unfinished" />
</message>
<message>
<source>In '{name}', {count} numbers in brackets, such as {example}, were read as negative. If they mean something else, add the column to TEXT_FIELDS.</source>
<translation type="unfinished" />
</message>
<message>
<source>In any one unit. The default is that of 200 samples.</source>
<translation>En cualquier unidad. Por defecto, el de 200 muestras.</translation>
</message>
<message>
<source>In blocks just large enough to make a sample as hard to predict as a cell of the map.</source>
<translation>En bloques del tamaño justo para que una muestra sea tan difícil de predecir como una celda del mapa.</translation>
</message>
<message>
<source>In brackets are the {level:.0%} limits.</source>
<translation type="unfinished" />
</message>
<message>
<source>In cross-validation every map says more than the mean of its samples; the table says how much.</source>
<translation type="unfinished" />
</message>
<message>
<source>In cross-validation its typical error is {rmse}, against {plain} for the plain mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>In cross-validation the likeliest class is right at {share:.0%} of the samples, against {plain:.0%} for {rival}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In cross-validation the map of {names} was no better than the mean, so zones drawn from it may be noise, however much of it they explain. Leave it out, or take more samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>In cross-validation the typical error of the logs is {rmse}, against {plain} for their plain mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>In cross-validation, normal 90% limits held only {share:.0%} of the samples. Let {limits} come from cross-validation.</source>
<translation type="unfinished" />
</message>
<message>
<source>In degrees clockwise from north. When empty, each pair has a random one.</source>
<translation>En grados desde el norte en sentido horario. Si está vacío, cada par tiene una al azar.</translation>
</message>
<message>
<source>In each class or, without a class field, in each polygon.</source>
<translation>En cada clase o, sin campo de clase, en cada polígono.</translation>
</message>
<message>
<source>In metres if the layers are in degrees.</source>
<translation>En metros si las capas están en grados.</translation>
</message>
<message>
<source>In nats: 0 where the class is certain, and higher where it is less so.</source>
<translation>En nats: 0 donde la clase es segura, y mayor cuanta más incertidumbre.</translation>
</message>
<message>
<source>In order of time, the surveys are: {order}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In space</source>
<translation type="unfinished" />
</message>
<message>
<source>In the CSV file, text that a spreadsheet would take for a formula starts with an apostrophe.</source>
<translation type="unfinished" />
</message>
<message>
<source>In the formula, -a^b is read as -(a^b), and a^b^c as a^(b^c). Some calculators read them otherwise, so use brackets.</source>
<translation type="unfinished" />
</message>
<message>
<source>In the formula, {name} is {what}, from 0 to 1. If that is meant, write {own}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In the same order and on the original scale, for the standardised squared error.</source>
<translation>En el mismo orden y en la escala original, para el error cuadrático estandarizado.</translation>
</message>
<message>
<source>In total that is {total}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In uncertainty zones</source>
<translation type="unfinished" />
</message>
<message>
<source>In uncertainty zones, near gradual transitions, and in the rest.</source>
<translation>En las zonas de incertidumbre, cerca de las transiciones graduales y en el resto.</translation>
</message>
<message>
<source>In {count:,} profiles the properties were measured on different layers. Each holds throughout its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {count} polygons the shares add up to more than the whole, such as {total:g}. If a join repeated the components for each horizon, filter the layer to one.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {count} samples the parts do not sum to {total:g}, but to such as {found:.4g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {names} a core holds more than a longer one. The longer one counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {share:.1%} of the cells the formula has no result in some realisation, as after a division by zero, the log of zero or a missing covariate. Guard against that with max or if.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {share:.1%} of the map, '{name}' lies far outside its range at the samples ({low:.4g} to {high:.4g}), as far as {value:.4g}. The trend is guesswork there: mask that part, or check the raster's no-data value.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {share:.1%} of the map, '{name}' lies outside its range at the samples ({low:.4g} to {high:.4g}), as far as {value:.4g}. The map is less sure there: take samples in that part.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {source}, '{example}' was read as {value:g}. If its point parts the thousands, leave that out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Inches</source>
<translation>Pulgadas</translation>
</message>
<message>
<source>Independent random points give an estimate of the error that holds whatever the model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Indicator kriging</source>
<translation>Kriging de indicadores</translation>
</message>
<message>
<source>Indicator variograms</source>
<translation type="unfinished" />
</message>
<message>
<source>Inferred the point variogram from the areal values, by deconvolution.</source>
<translation type="unfinished" />
</message>
<message>
<source>Install the soilgeostat wheel, version {version}, beside every worker.</source>
<translation type="unfinished" />
</message>
<message>
<source>Install {packages} in the Python that QGIS uses, and restart.</source>
<translation type="unfinished" />
</message>
<message>
<source>Instead of the layers.</source>
<translation>En lugar de las capas.</translation>
</message>
<message>
<source>Instead of the map: realisation k takes band k as its classes, and by default this grid and count.</source>
<translation>En vez del mapa: la realización k toma la banda k como clases y, por defecto, esta malla y este número.</translation>
</message>
<message>
<source>Instead of the polygons, such as SoilGrids. Each cell is an area, and its value the mean there.</source>
<translation>En lugar de los polígonos, como SoilGrids. Cada celda es un área, y su valor es la media en ella.</translation>
</message>
<message>
<source>Intraclass correlation</source>
<translation>Correlación intraclase</translation>
</message>
<message>
<source>Inverse squared distance</source>
<translation type="unfinished" />
</message>
<message>
<source>It cannot help there: use one that covers the area, or mask that part.</source>
<translation type="unfinished" />
</message>
<message>
<source>It fits the lags to within their errors.</source>
<translation type="unfinished" />
</message>
<message>
<source>It gives no prediction at most of the points, which lie off the map or the covariates.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is chosen unless another kriging is clearly better.</source>
<translation>Se elige, salvo que otro kriging sea claramente mejor.</translation>
</message>
<message>
<source>It is chosen, since it is clearly better than {name}.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is drawn together with {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is kept, since no other kriging is clearly better.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is nested over {most} deep. Work it out in steps.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is over {threshold} on {hectares}, which is {share:.0%} of the area.</source>
<translation type="unfinished" />
</message>
<message>
<source>It misses the lags by more than chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>It needs a soil map.</source>
<translation type="unfinished" />
</message>
<message>
<source>It settles numbers such as 1,234.</source>
<translation>Decide cómo leer números como 1,234.</translation>
</message>
<message>
<source>Iterated generalised least squares</source>
<translation>Mínimos cuadrados generalizados iterados</translation>
</message>
<message>
<source>Its class field</source>
<translation>Su campo de clase</translation>
</message>
<message>
<source>Its error variance field</source>
<translation>Campo de la varianza de su error</translation>
</message>
<message>
<source>Its lower limit</source>
<translation type="unfinished" />
</message>
<message>
<source>Its measured field</source>
<translation>Su campo medido</translation>
</message>
<message>
<source>Its name or its number. When empty, it is found by its name, such as x, easting or lon.</source>
<translation>Su nombre o su número. Si está vacío, se busca por su nombre, como x, easting o lon.</translation>
</message>
<message>
<source>Its name, for the terminal and the report.</source>
<translation>Su nombre, para el terminal y el informe.</translation>
</message>
<message>
<source>Its p-value</source>
<translation>Su valor p</translation>
</message>
<message>
<source>Its polygon</source>
<translation>Su polígono</translation>
</message>
<message>
<source>Its representative value field</source>
<translation>Su campo de valor representativo</translation>
</message>
<message>
<source>Its typical error is {rmse}, against {plain} for the plain mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its units are clearly more uniform in this property than the whole area.</source>
<translation>Sus unidades son claramente más uniformes en esta propiedad que toda el área.</translation>
</message>
<message>
<source>Its upper limit</source>
<translation type="unfinished" />
</message>
<message>
<source>Its variance</source>
<translation type="unfinished" />
</message>
<message>
<source>Its whole class</source>
<translation>Toda su clase</translation>
</message>
<message>
<source>Its {level:.0%} limits hold {coverage:.0%} of the values.</source>
<translation type="unfinished" />
</message>
<message>
<source>Judge the means, or with logs the medians, of squares of this side.</source>
<translation>Juzgar las medias, o con logaritmos las medianas, de cuadrados de este lado.</translation>
</message>
<message>
<source>Kappa per cell</source>
<translation type="unfinished" />
</message>
<message>
<source>Keep one row for each polygon.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kept exactly. When empty, a round size for about 250,000 cells.</source>
<translation>Se respeta exactamente. Si está vacío, un tamaño redondo para unas 250 000 celdas.</translation>
</message>
<message>
<source>Kept readings</source>
<translation>Lecturas conservadas</translation>
</message>
<message>
<source>Kept {kept:,} of {count:,} readings. Rejected: {found}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Known mean</source>
<translation>Media conocida</translation>
</message>
<message>
<source>Krige cumulative indicators, in the sorted order of the names.</source>
<translation>Krigear indicadores acumulados, en el orden de los nombres.</translation>
</message>
<message>
<source>Krige with this model…</source>
<translation>Krigear con este modelo…</translation>
</message>
<message>
<source>Kriges across the boundaries of a soil map that are gradual, stops at those that are sharp, and mixes the two sides where a sharp one is badly placed. Use it when the property steps at some boundaries and you are not sure which. Its gain is greatest near misplaced boundaries, where other methods are confidently wrong, but finding those takes some hundreds of samples.</source>
<translation>Krigea a través de los límites graduales de un mapa de suelos, se detiene en los abruptos y mezcla ambos lados donde uno abrupto está mal situado. Úselo cuando la propiedad salta en algunos límites y no sabe en cuáles. Gana más cerca de los límites mal situados, donde otros métodos se equivocan con aplomo, pero hallarlos exige algunos cientos de muestras.</translation>
</message>
<message>
<source>Kriges each class of a soil map from the samples in that class alone. Use it when the property changes abruptly at the boundaries and you trust where they are drawn. If some are gradual or misplaced, kriging with delineations (OKPD) does better and is more honest about its errors.</source>
<translation>Krigea cada clase de un mapa de suelos solo con las muestras de esa clase. Úselo cuando la propiedad cambia bruscamente en los límites y confía en su trazado. Si algunos son graduales o están mal situados, el kriging con delineaciones (OKPD) es mejor y más honesto sobre sus errores.</translation>
</message>
<message>
<source>Kriging</source>
<translation>Kriging</translation>
</message>
<message>
<source>Kriging from {areas} and {samples}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kriging from {areas}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kriging from {count:,} data at once needs too much memory; the limit is {limit:,}. Use a smaller neighbourhood, such as 32 neighbours.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kriging has a variogram per class, and cokriging one for all. Automatic takes the best in cross-validation, and in simulation simple kriging.</source>
<translation>El kriging tiene un variograma por clase, y el cokriging uno para todas. El automático toma el mejor en la validación cruzada y, en la simulación, el kriging simple.</translation>
</message>
<message>
<source>Kriging of {scale}, from {samples}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kriging variance</source>
<translation type="unfinished" />
</message>
<message>
<source>Kriging variance, at most</source>
<translation>Varianza de kriging, como máximo</translation>
</message>
<message>
<source>Kriging weights</source>
<translation>Pesos de kriging</translation>
</message>
<message>
<source>Kriging with delineations (OKPD)</source>
<translation>Kriging con delineaciones (OKPD)</translation>
</message>
<message>
<source>Kriging with delineations (OKPD) can use the sharp ones.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kriging with this variogram has a typical error of {rmse}, against a standard deviation of {sd}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kriging with uncertain values (BME)</source>
<translation>Kriging con valores inciertos (BME)</translation>
</message>
<message>
<source>LAMBDA is {value:g}, so the curve is the equal-area spline.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lag width</source>
<translation>Ancho de los intervalos de distancia</translation>
</message>
<message>
<source>Lags</source>
<translation>Distancias</translation>
</message>
<message>
<source>Lags must be more than 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lambda must be 0 or more, and the least share must lie between 0 and 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lark's rule would take the {name} estimator. It was passed over, since its RMSE is {loss:.1%} higher.</source>
<translation type="unfinished" />
</message>
<message>
<source>Later survey</source>
<translation>Muestreo posterior</translation>
</message>
<message>
<source>Layers</source>
<translation>Capas</translation>
</message>
<message>
<source>Layers above depth 0 are kept apart, and only count for depths above 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Least share of an interval</source>
<translation>Fracción mínima de un intervalo</translation>
</message>
<message>
<source>Left out the horizons of {names} that lack a depth, or whose bottom is not below their top.</source>
<translation type="unfinished" />
</message>
<message>
<source>Left out {count} samples in uncertainty zones.</source>
<translation type="unfinished" />
</message>
<message>
<source>Left out, as in the paper</source>
<translation>Excluidas, como en el artículo</translation>
</message>
<message>
<source>Left {terms} out of the trend: at the samples, the other terms already say the same.</source>
<translation type="unfinished" />
</message>
<message>
<source>Letter case and outer spaces are ignored.</source>
<translation>Se ignoran las mayúsculas y los espacios en los extremos.</translation>
</message>
<message>
<source>Letter case tells classes apart</source>
<translation>Las mayúsculas distinguen las clases</translation>
</message>
<message>
<source>Level</source>
<translation type="unfinished" />
</message>
<message>
<source>Limits and probabilities</source>
<translation>Límites y probabilidades</translation>
</message>
<message>
<source>Limits are of the {level:.0%} confidence interval.</source>
<translation type="unfinished" />
</message>
<message>
<source>Limits follow the errors of {count:,} samples in cross-validation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Limits from cross-validation need {least} samples. These assume normal errors, and may well be too narrow.</source>
<translation type="unfinished" />
</message>
<message>
<source>Linear</source>
<translation>Lineal</translation>
</message>
<message>
<source>Litter above the soil has negative depths.</source>
<translation>La hojarasca sobre el suelo tiene profundidades negativas.</translation>
</message>
<message>
<source>Logs suit values that are skewed to the right.</source>
<translation>Los logaritmos convienen a valores asimétricos a la derecha.</translation>
</message>
<message>
<source>Logs suit values that are skewed to the right. The report of the Variogram algorithm gives advice.</source>
<translation>Los logaritmos convienen a valores asimétricos a la derecha. El informe del algoritmo Variograma da consejo.</translation>
</message>
<message>
<source>Longest lag</source>
<translation>Mayor distancia</translation>
</message>
<message>
<source>Longitude and latitude are taken to be WGS 84.</source>
<translation type="unfinished" />
</message>
<message>
<source>Look at the workers' logs, or leave the scheduler empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>Look for outliers, or try the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower confidence limit</source>
<translation>Límite de confianza inferior</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Límite inferior</translation>
</message>
<message>
<source>Lower limit at points</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower limit at points, at least</source>
<translation>Límite inferior en puntos, como mínimo</translation>
</message>
<message>
<source>Lower limit field</source>
<translation>Campo del límite inferior</translation>
</message>
<message>
<source>Lower limit for blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower limit for blocks, at least</source>
<translation>Límite inferior para bloques, como mínimo</translation>
</message>
<message>
<source>Lower limit of the block's median</source>
<translation>Límite inferior de la mediana del bloque</translation>
</message>
<message>
<source>Lowest</source>
<translation type="unfinished" />
</message>
<message>
<source>Lowest possible value</source>
<translation>Menor valor posible</translation>
</message>
<message>
<source>Lowest rate</source>
<translation>Dosis mínima</translation>
</message>
<message>
<source>MINIMUM must be below MAXIMUM.</source>
<translation type="unfinished" />
</message>
<message>
<source>Makes points of a table as a laboratory or spreadsheet saved it. Use it first, and read its log, which says what was detected. Values below a detection limit, and ranges, get fields for their limits.</source>
<translation>Crea puntos a partir de una tabla tal como la guardó un laboratorio o una hoja de cálculo. Úselo primero y lea su registro, que dice qué se detectó. Los valores bajo un límite de detección, y los intervalos, reciben campos para sus límites.</translation>
</message>
<message>
<source>Management zones</source>
<translation>Zonas de manejo</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>Map</source>
<translation type="unfinished" />
</message>
<message>
<source>Map accuracy</source>
<translation>Exactitud de mapas</translation>
</message>
<message>
<source>Map of the rates</source>
<translation type="unfinished" />
</message>
<message>
<source>Map soil properties (automatic)</source>
<translation>Mapear propiedades del suelo (automático)</translation>
</message>
<message>
<source>Map unit</source>
<translation type="unfinished" />
</message>
<message>
<source>Map unit means</source>
<translation>Medias de las unidades cartográficas</translation>
</message>
<message>
<source>Map with class means</source>
<translation>Mapa con las medias de las clases</translation>
</message>
<message>
<source>Mapped value field</source>
<translation>Campo del valor cartografiado</translation>
</message>
<message>
<source>Mapped {names} from up to {count:,} samples and the covariates below.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mapped {names} from up to {count:,} samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mapping needs at least 3 samples at different places. Check the selection and the layer's filter.</source>
<translation type="unfinished" />
</message>
<message>
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<source>Maps a property as a trend in covariate rasters, map classes or the coordinates, plus kriged residuals. Use it when something that is known everywhere, such as elevation or a sensor map, explains part of the property. The variance includes the uncertainty of the trend, and with the log transform it is of the logs.</source>
<translation>Mapea una propiedad como una tendencia en rásteres de covariables, clases del mapa o coordenadas, más los residuos krigeados. Úselo cuando algo que se conoce en todas partes, como la altitud o un mapa de sensor, explica parte de la propiedad. La varianza incluye la incertidumbre de la tendencia y, con la transformación logarítmica, es de los logaritmos.</translation>
</message>
<message>
<source>Maps a property from exact values together with values known only as an interval, such as below the detection limit or deeper than the auger. Use it instead of dropping such samples or putting in half the limit, which both bias the map. With the log transform the prediction is on the original scale, and the variance is of the logs.</source>
<translation>Mapea una propiedad a partir de valores exactos y de valores conocidos solo como intervalo, como bajo el límite de detección o más hondo que la barrena. Úselo en vez de descartar esas muestras o de poner la mitad del límite, pues ambas cosas sesgan el mapa. Con la transformación logarítmica la predicción está en la escala original, y la varianza es de los logaritmos.</translation>
</message>
<message>
<source>Maps a property from its own samples and those of a second, correlated one. Use it when the second is cheaper and known at more places, such as a sensor's readings along tracks; if it is a raster, use universal kriging. With both at the same places only, it gains little over ordinary kriging.</source>
<translation>Mapea una propiedad a partir de sus muestras y de las de una segunda, correlacionada. Úselo cuando la segunda es más barata y se conoce en más lugares, como las lecturas de un sensor a lo largo de pasadas; si es un ráster, use el kriging universal. Con ambas solo en los mismos lugares, gana poco frente al kriging ordinario.</translation>
</message>
<message>
<source>Maps a property from point samples alone, with the variance of each prediction. Use it to set the model yourself, or to have a map that other methods must beat. It also gives the means of blocks and polygons, and with the log transform the prediction is back on the original scale while the variance is of the logs.</source>
<translation>Mapea una propiedad solo a partir de muestras puntuales, con la varianza de cada predicción. Úselo para fijar el modelo usted mismo, o para tener un mapa que los demás métodos deban superar. También da las medias de bloques y polígonos y, con la transformación logarítmica, la predicción vuelve a la escala original mientras que la varianza es de los logaritmos.</translation>
</message>
<message>
<source>Maps a property from samples and from the values of a soil map's polygons or classes together, honouring both. It pays when the areal values carry information that the samples lack, such as an earlier survey, and most of all where samples are few. Class means taken from these same samples add little, and must come with their error variances.</source>
<translation>Mapea una propiedad a partir de muestras y de los valores de los polígonos o clases de un mapa de suelos, respetando ambos. Compensa cuando los valores de área aportan información que falta en las muestras, como un levantamiento anterior, sobre todo donde hay pocas muestras. Las medias de clase sacadas de estas mismas muestras añaden poco y deben llevar las varianzas de sus errores.</translation>
</message>
<message>
<source>Maps any number of properties in one run, with limits and a verdict on each map. Start here: it averages over variograms, transforms and uses of your covariates and soil map, so there is nothing to choose. Values below a detection limit are used as such, if Import samples has read them.</source>
<translation>Mapea cualquier número de propiedades de una vez, con límites y un veredicto sobre cada mapa. Empiece aquí: promedia sobre variogramas, transformaciones y usos de sus covariables y del mapa de suelos, así que no hay nada que elegir. Los valores bajo un límite de detección se usan como tales, si los leyó Importar muestras.</translation>
</message>
<message>
<source>Maps how a property changed between two surveys, and says for each zone whether a change is shown. Both dates are modelled together, whether all, some or none of the places were sampled again. If no change is shown, it says how large one would have had to be.</source>
<translation>Cartografía cómo cambió una propiedad entre dos muestreos y dice, para cada zona, si se demuestra un cambio. Las dos fechas se modelan juntas, tanto si se volvieron a muestrear todos los sitios como algunos o ninguno. Si no se demuestra un cambio, dice qué tamaño habría debido tener.</translation>
</message>
<message>
<source>Mask</source>
<translation>Máscara</translation>
</message>
<message>
<source>Mass above it (t/ha)</source>
<translation type="unfinished" />
</message>
<message>
<source>Matérn</source>
<translation>Matérn</translation>
</message>
<message>
<source>Maximum lag</source>
<translation>Distancia máxima</translation>
</message>
<message>
<source>Mean</source>
<translation>Media</translation>
</message>
<message>
<source>Mean (t/ha)</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean absolute error</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean change</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean distance to a sample ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean error</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean fine earth (t/ha)</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean kriging variance</source>
<translation>Varianza media de kriging</translation>
</message>
<message>
<source>Mean of the predictions</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean on the working scale</source>
<translation>Media en la escala de trabajo</translation>
</message>
<message>
<source>Mean share of the cells</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean squared error</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean times hectares</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean θ</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean θ (squared error over kriging variance)</source>
<translation type="unfinished" />
</message>
<message>
<source>Means of areas vary less than points do. The point model is the one that, averaged over these polygons, fits the variogram of the areal values best. Areal values cannot reveal a nugget, so the true variance at points may well be higher than the map says.</source>
<translation type="unfinished" />
</message>
<message>
<source>Means over the area, with {level:.0%} confidence limits. Errors are map minus observation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Measure</source>
<translation type="unfinished" />
</message>
<message>
<source>Measure of quality</source>
<translation>Medida de calidad</translation>
</message>
<message>
<source>Measured field</source>
<translation>Campo medido</translation>
</message>
<message>
<source>Measurement-error variance field</source>
<translation>Campo de la varianza del error de medición</translation>
</message>
<message>
<source>Measurement-error variance fields</source>
<translation>Campos de la varianza del error de medición</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Median standardised squared error</source>
<translation>Mediana del error cuadrático estandarizado</translation>
</message>
<message>
<source>Median within the block</source>
<translation>Mediana dentro del bloque</translation>
</message>
<message>
<source>Median θ</source>
<translation type="unfinished" />
</message>
<message>
<source>Membership</source>
<translation>Pertenencia</translation>
</message>
<message>
<source>Merged {count} samples that share a place with another into {places}, each of the commonest class.</source>
<translation type="unfinished" />
</message>
<message>
<source>Merged {labels} into one class, '{name}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>Merged {rows} rows into {count} polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Metres</source>
<translation>Metros</translation>
</message>
<message>
<source>Millimetres</source>
<translation>Milímetros</translation>
</message>
<message>
<source>Minimum area (m²)</source>
<translation>Área mínima (m²)</translation>
</message>
<message>
<source>Misfit of the field's variogram</source>
<translation>Desajuste del variograma del campo</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>Model-assisted kriging</source>
<translation>Kriging asistido por modelo</translation>
</message>
<message>
<source>Models</source>
<translation type="unfinished" />
</message>
<message>
<source>Monotone curve</source>
<translation>Curva monótona</translation>
</message>
<message>
<source>More are quicker, but share their coarse pattern.</source>
<translation>Con más es más rápido, pero comparten su patrón general.</translation>
</message>
<message>
<source>More outputs</source>
<translation>Más salidas</translation>
</message>
<message>
<source>Most horizons are over 100 thick, down to {depth:g}, so the depths are read as millimetres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Most horizons have their bottom above their top. Swap the two fields.</source>
<translation type="unfinished" />
</message>
<message>
<source>Most likely class</source>
<translation>Clase más probable</translation>
</message>
<message>
<source>Moving average</source>
<translation type="unfinished" />
</message>
<message>
<source>Name</source>
<translation type="unfinished" />
</message>
<message>
<source>Name the probability fields of {layer} after the classes, as in 'p_{name}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>Natural logarithm</source>
<translation>Logaritmo natural</translation>
</message>
<message>
<source>Near gradual boundaries</source>
<translation type="unfinished" />
</message>
<message>
<source>Near-optimum</source>
<translation>Casi óptima</translation>
</message>
<message>
<source>Nearest neighbour</source>
<translation type="unfinished" />
</message>
<message>
<source>Nearest observations to use</source>
<translation>Observaciones más cercanas que se usan</translation>
</message>
<message>
<source>Nearest samples and cells to use</source>
<translation>Muestras y celdas más cercanas que se usan</translation>
</message>
<message>
<source>Nearest samples to use</source>
<translation>Muestras más cercanas que se usan</translation>
</message>
<message>
<source>Nearest samples to use (0: all)</source>
<translation>Muestras más cercanas que se usan (0: todas)</translation>
</message>
<message>
<source>Negative numbers are detection limits</source>
<translation>Los números negativos son límites de detección</translation>
</message>
<message>
<source>Neighbouring points will be correlated</source>
<translation>Los puntos vecinos estarán correlacionados</translation>
</message>
<message>
<source>Neighbouring points will be correlated, so kriging gains on the sample mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Neighbouring points will hardly be correlated, so a variogram would gain nothing.</source>
<translation type="unfinished" />
</message>
<message>
<source>New</source>
<translation type="unfinished" />
</message>
<message>
<source>New ones, the close ones included.</source>
<translation>Nuevos, incluidos los cercanos.</translation>
</message>
<message>
<source>No area holds the centre of a cell. Use a smaller cell size.</source>
<translation type="unfinished" />
</message>
<message>
<source>No better than the mean, so do not act on its pattern: take more samples, or add covariates.</source>
<translation type="unfinished" />
</message>
<message>
<source>No cell has a value. Check the extent, the mask and the search radius.</source>
<translation type="unfinished" />
</message>
<message>
<source>No class holds two different values, so the variogram ignores the classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>No connected part is as large as the minimum area. Lower it.</source>
<translation type="unfinished" />
</message>
<message>
<source>No coordinate columns were found. Set X_FIELD and Y_FIELD to two of: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No covariate has a value at any sample. Check their extent and CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>No delineation is between two classes of the map. Check the class field.</source>
<translation type="unfinished" />
</message>
<message>
<source>No grid is written. That needs a target that can be met, or a single spacing.</source>
<translation type="unfinished" />
</message>
<message>
<source>No horizon is deeper than {depth:g}, so the depths are read as metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>No kriging method could run. {reason} Give more samples, or more folds.</source>
<translation type="unfinished" />
</message>
<message>
<source>No layer varies within the area. Check the layers and the mask.</source>
<translation type="unfinished" />
</message>
<message>
<source>No multiple of STEP lies between MINIMUM and MAXIMUM. Change one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>No place is then more than {furthest} {unit} from a sample, and the walk past the new ones is {walk} {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No point lies in {strata}, {share:.1%} of the area. It is taken to be like the rest, which may bias the estimates.</source>
<translation type="unfinished" />
</message>
<message>
<source>No polygon has an areal value. Choose another field.</source>
<translation type="unfinished" />
</message>
<message>
<source>No polygon of the map has a class. Choose another class field.</source>
<translation type="unfinished" />
</message>
<message>
<source>No profile can be used: there are no rows with a place. Check the layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>No profile can be used: {reason}. Check the fields and the depths.</source>
<translation type="unfinished" />
</message>
<message>
<source>No profile has a stock: {reason}. Check the fields and DEPTHS.</source>
<translation type="unfinished" />
</message>
<message>
<source>No profile lacks a stock.</source>
<translation type="unfinished" />
</message>
<message>
<source>No profile was skipped.</source>
<translation type="unfinished" />
</message>
<message>
<source>No rasters are written, since covariate fields are not known between the targets.</source>
<translation type="unfinished" />
</message>
<message>
<source>No row has numbers in both '{x}' and '{y}'. Give decimal coordinates.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample is of '{label}'. For BEFORE and AFTER, choose from: {labels}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample is of the class '{name}', which a probability field names.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample is of {classes}, so only the map says where that is. If it is not soil, list it in NOT_SOIL.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample lies in a polygon that has a class. Check the CRS of both layers.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample lies in a revised polygon with a value. Check that field.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample lies in the map units {units}. Such a unit is taken to be as pure as the others if it is named after a class, and otherwise tells nothing.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample lies in {classes}: given the average level, with the variance between classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample lies in {classes}: given the mean of the whole map, with the variance of all samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample lies in {classes}: kriged from all samples, with the variance between classes added.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample lies in {units}, and the value there is 0 or empty. If that is water or a town, name its unit in {parameter}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No sample lies on the map. Check the CRS of both layers.</source>
<translation type="unfinished" />
</message>
<message>
<source>No spacing is chosen: give a target that can be met, or read one from the table.</source>
<translation type="unfinished" />
</message>
<message>
<source>No stratum holds two points of the pilot sample. Give a larger one.</source>
<translation type="unfinished" />
</message>
<message>
<source>No suitable strategy</source>
<translation type="unfinished" />
</message>
<message>
<source>No sum of '{field}' from {top:g} to {bottom:g} cm for {{names}}: the layers cover only a part.</source>
<translation type="unfinished" />
</message>
<message>
<source>No terminal reads a grid with cells of {size:g} m. Clear GRID_SIZE.</source>
<translation type="unfinished" />
</message>
<message>
<source>No two classes share a boundary. If gaps part them, raise {gap}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No two samples lie within {lag:g} of each other. Raise the maximum lag.</source>
<translation type="unfinished" />
</message>
<message>
<source>No value of '{field}' is over 1. They are read as {unit}: if they are fractions, multiply them by {whole:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No variogram is given for {classes}, so the pooled one is used.</source>
<translation type="unfinished" />
</message>
<message>
<source>No zone in the field has a rate. Check RATE_FIELD, the mask, and each CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nominal depth (cm)</source>
<translation type="unfinished" />
</message>
<message>
<source>None</source>
<translation>Ninguna</translation>
</message>
<message>
<source>None is sharp, so the map will add little to kriging, unless more samples near the lines show otherwise.</source>
<translation type="unfinished" />
</message>
<message>
<source>None of the spacings meets the target: the closest gives a {name} of {best:.4g}. The nugget sets a limit that no spacing can pass, so try blocks or a looser target.</source>
<translation type="unfinished" />
</message>
<message>
<source>None of the variograms is for a class that is there. Name them {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>None says more of the classes than the neighbouring samples do.</source>
<translation type="unfinished" />
</message>
<message>
<source>None, as in the paper</source>
<translation>Ninguno, como en el artículo</translation>
</message>
<message>
<source>Normal errors</source>
<translation>Errores normales</translation>
</message>
<message>
<source>Normal quantile</source>
<translation type="unfinished" />
</message>
<message>
<source>Normal score</source>
<translation>Puntuación normal</translation>
</message>
<message>
<source>Not mapped. {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>Not so if large parts are out of reach.</source>
<translation>No es así si hay grandes partes inaccesibles.</translation>
</message>
<message>
<source>Note</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing tells the order of the surveys, so it is taken as {order}, and the first sets the reference mass. If that is wrong, add a field with the date, or give REFERENCE_MASS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing tells the order of the surveys, so the change is taken from '{before}' to '{after}'. If that is the wrong way round, set BEFORE and AFTER.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nugget</source>
<translation>Pepita</translation>
</message>
<message>
<source>Number of points</source>
<translation>Número de puntos</translation>
</message>
<message>
<source>Number of realisations</source>
<translation>Número de realizaciones</translation>
</message>
<message>
<source>Number of zones</source>
<translation>Número de zonas</translation>
</message>
<message>
<source>Numbers may be stored as text.</source>
<translation>Los números pueden estar guardados como texto.</translation>
</message>
<message>
<source>Numbers or classes that both the samples and the targets have. They cannot give rasters.</source>
<translation>Números o clases que tienen tanto las muestras como los objetivos. No pueden dar rásteres.</translation>
</message>
<message>
<source>Observations further off are not used. Cells with none get the map's probabilities.</source>
<translation>Las observaciones más lejanas no se usan. Las celdas sin ninguna reciben las probabilidades del mapa.</translation>
</message>
<message>
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<source>Observed class field</source>
<translation>Campo de la clase observada</translation>
</message>
<message>
<source>Octile skew</source>
<translation>Asimetría de los octiles</translation>
</message>
<message>
<source>Of a connected part. When empty, a hundredth of the whole area.</source>
<translation>De una parte conexa. Si está vacío, una centésima de toda el área.</translation>
</message>
<message>
<source>Of a polygon. When empty, 1,000 m², or a hundredth of a small field.</source>
<translation>De un polígono. Si está vacía, 1000 m², o una centésima de un lote pequeño.</translation>
</message>
<message>
<source>Of fine earth, from the surface to each depth. When empty, it follows the first group's mean.</source>
<translation>De tierra fina, desde la superficie hasta cada profundidad. Si está vacía, sigue la media del primer grupo.</translation>
</message>
<message>
<source>Of the bands or layers, such as (6.5 - pH) * 2000. With a table, it gives the value to look up.</source>
<translation>De las bandas o capas, como (6.5 - pH) * 2000. Con una tabla, da el valor que se busca.</translation>
</message>
<message>
<source>Of the cases that got some probability, that share should come true. Points below the line at the right mean overconfidence. The bars are 90% limits.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the change at a point.</source>
<translation>Del cambio en un punto.</translation>
</message>
<message>
<source>Of the dry fine earth, in g/cm³.</source>
<translation>De la tierra fina seca, en g/cm³.</translation>
</message>
<message>
<source>Of the large map, only the part at the samples and the places to predict is used.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the large raster, only the part around the samples is mapped. EXTENT can change that.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the prediction interval, between 0 and 1.</source>
<translation>Del intervalo de predicción, entre 0 y 1.</translation>
</message>
<message>
<source>Of the prediction interval, on the original scale.</source>
<translation>Del intervalo de predicción, en la escala original.</translation>
</message>
<message>
<source>Of the realisations, on the original scale.</source>
<translation>De las realizaciones, en la escala original.</translation>
</message>
<message>
<source>Of the realisations, on their own scale.</source>
<translation>De las realizaciones, en su propia escala.</translation>
</message>
<message>
<source>Of the realisations.</source>
<translation>De las realizaciones.</translation>
</message>
<message>
<source>Of the same area.</source>
<translation>De la misma área.</translation>
</message>
<message>
<source>Of the spline. Any value but 0.1 gives the spline in the place of the monotone curve.</source>
<translation>Del spline. Cualquier valor distinto de 0,1 da el spline en lugar de la curva monótona.</translation>
</message>
<message>
<source>On average, 90% limits from cross-validation are {ratio:.2f} times as wide as normal ones.</source>
<translation type="unfinished" />
</message>
<message>
<source>On the working scale, trend included</source>
<translation type="unfinished" />
</message>
<message>
<source>On the wrong side</source>
<translation type="unfinished" />
</message>
<message>
<source>On {area:.3g} ha the value is above the last limit of RATES, {limit:g}, and gets its rate of {rate:g}. For another rate, add a row with an empty limit.</source>
<translation type="unfinished" />
</message>
<message>
<source>One flat rate</source>
<translation type="unfinished" />
</message>
<message>
<source>One flat rate of {rate} {unit} would take {amount}.</source>
<translation type="unfinished" />
</message>
<message>
<source>One for each field to map, in the same order. The maps are then of the error-free properties.</source>
<translation>Uno por cada campo que se mapea, en el mismo orden. Los mapas son entonces de las propiedades sin error.</translation>
</message>
<message>
<source>One per class; one for all; or one shape for all, scaled to each class's variance. Automatic takes the best in cross-validation.</source>
<translation>Uno por clase; uno para todas; o una forma para todas, escalada a la varianza de cada clase. El automático toma el mejor en la validación cruzada.</translation>
</message>
<message>
<source>One realisation says nothing about uncertainty, so variances are left empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>One self-contained page: what was done, with plots, tables and warnings.</source>
<translation>Una página autónoma: lo que se hizo, con gráficos, tablas y avisos.</translation>
</message>
<message>
<source>Only '{before}' and '{after}' are compared, and the {count} samples of {others} are left out. BEFORE and AFTER choose the two.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only cells that touch these polygons are computed. When mask and extent are empty, the map is the mask.</source>
<translation>Solo se calculan las celdas que tocan estos polígonos. Si la máscara y la extensión están vacías, el mapa es la máscara.</translation>
</message>
<message>
<source>Only one point lies in {strata}: given the pooled variance of the others.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only one sample lies in {classes}: given the pooled variance of the other classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only the first band of '{name}' is used.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only {count} samples at different places have a class, and at least 3 are needed. Check the field, the selection and the layer's filter.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only {count} samples at different places have a value, and at least 3 are needed. Check the field, the selection and the layer's filter.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only {count} zones are left, since the others had no patch of the minimum area.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open the example farm</source>
<translation>Abrir la finca de ejemplo</translation>
</message>
<message>
<source>Open the example of the Jura</source>
<translation>Abrir el ejemplo del Jura</translation>
</message>
<message>
<source>Open the example of two surveys</source>
<translation>Abrir el ejemplo de dos muestreos</translation>
</message>
<message>
<source>Optimum</source>
<translation>Óptima</translation>
</message>
<message>
<source>Optimum gives more points where the property varies more. Near-optimum also gives every stratum two. Equal suits a comparison of the strata.</source>
<translation>La óptima da más puntos donde la propiedad varía más. La casi óptima da además dos a cada estrato. La igual conviene para comparar los estratos.</translation>
</message>
<message>
<source>Or try a smaller shift.</source>
<translation type="unfinished" />
</message>
<message>
<source>Or try ordinary kriging with the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>Or try the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>Order</source>
<translation type="unfinished" />
</message>
<message>
<source>Order of the classes</source>
<translation>Orden de las clases</translation>
</message>
<message>
<source>Ordinary cokriging</source>
<translation>Cokriging ordinario</translation>
</message>
<message>
<source>Ordinary kriging</source>
<translation>Kriging ordinario</translation>
</message>
<message>
<source>Ordinary kriging of the logs</source>
<translation type="unfinished" />
</message>
<message>
<source>Ordinary kriging with a variogram from random pairs, whose variance includes the uncertainty of that variogram. Use it when the variogram rests on few data, so that the kriging variance alone would be too hopeful. With the log transform, both variances are of the logs.</source>
<translation>Kriging ordinario con un variograma de pares aleatorios, cuya varianza incluye la incertidumbre de ese variograma. Úselo cuando el variograma se basa en pocos datos, de modo que la varianza de kriging sola sería demasiado optimista. Con la transformación logarítmica, ambas varianzas son de los logaritmos.</translation>
</message>
<message>
<source>Other designs</source>
<translation>Otros diseños</translation>
</message>
<message>
<source>Other marks for no value</source>
<translation>Otras marcas de valor ausente</translation>
</message>
<message>
<source>Other parts to estimate for. They may cut across strata.</source>
<translation>Otras partes para las que se estima. Pueden cruzar estratos.</translation>
</message>
<message>
<source>Over 30% of the readings were rejected. Look at those before you map the rest.</source>
<translation type="unfinished" />
</message>
<message>
<source>Over {threshold:g} (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Pairs</source>
<translation>Pares</translation>
</message>
<message>
<source>Pairs per lag</source>
<translation>Pares por distancia</translation>
</message>
<message>
<source>Part</source>
<translation type="unfinished" />
</message>
<message>
<source>Partial sill</source>
<translation>Meseta parcial</translation>
</message>
<message>
<source>Pentaspherical</source>
<translation>Pentaesférico</translation>
</message>
<message>
<source>Pilot sample</source>
<translation>Muestra piloto</translation>
</message>
<message>
<source>Places pairs of points at random, at a few chosen distances. Use it to estimate a variogram with a known sampling error, from some tens of pairs. Add the measured values to its points, and give them to Variogram from pairs or to model-assisted kriging.</source>
<translation>Sitúa pares de puntos al azar, a unas pocas distancias elegidas. Úselo para estimar un variograma con un error de muestreo conocido, con algunas decenas de pares. Añada los valores medidos a sus puntos y déselos a Variograma de pares o al kriging asistido por modelo.</translation>
</message>
<message>
<source>Places sample points at random in an area, with or without strata. Use it when you want means, or the accuracy of a map, with errors that hold whatever the model. Give a new seed for each survey, and never move or drop a point afterwards.</source>
<translation>Sitúa puntos de muestreo al azar en un área, con o sin estratos. Úselo cuando quiera medias, o la exactitud de un mapa, con errores válidos sea cual sea el modelo. Dé una semilla nueva en cada levantamiento, y nunca mueva ni descarte un punto después.</translation>
</message>
<message>
<source>Plain mean</source>
<translation type="unfinished" />
</message>
<message>
<source>Point</source>
<translation>Punto</translation>
</message>
<message>
<source>Point model</source>
<translation type="unfinished" />
</message>
<message>
<source>Point model, regularised</source>
<translation type="unfinished" />
</message>
<message>
<source>Points</source>
<translation type="unfinished" />
</message>
<message>
<source>Points can be placed at random</source>
<translation>Los puntos pueden situarse al azar</translation>
</message>
<message>
<source>Points cannot be placed at random, so spread them as evenly as access allows.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points to predict at, or polygons to predict the mean of.</source>
<translation>Puntos donde predecir, o polígonos cuya media predecir.</translation>
</message>
<message>
<source>Points with a probability for each class.</source>
<translation>Puntos con una probabilidad para cada clase.</translation>
</message>
<message>
<source>Points with an observed class. Of several at one place, the commonest class counts.</source>
<translation>Puntos con una clase observada. De varios en un mismo lugar, cuenta la clase más común.</translation>
</message>
<message>
<source>Points, in the order of recording.</source>
<translation>Puntos, en el orden de grabación.</translation>
</message>
<message>
<source>Polygons</source>
<translation type="unfinished" />
</message>
<message>
<source>Polygons in WGS 84 with the field rate. For a terminal, save them as a shapefile.</source>
<translation>Polígonos en WGS 84 con el campo rate. Para un terminal, guárdelos como shapefile.</translation>
</message>
<message>
<source>Polygons overlap in {share:.2%} of the map. There a place is in the unit of the smaller one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Polygons to fill with the grid that meets the target.</source>
<translation>Polígonos que se llenan con la malla que cumple la meta.</translation>
</message>
<message>
<source>Polygons, such as fields or the units of a map.</source>
<translation>Polígonos, como parcelas o las unidades de un mapa.</translation>
</message>
<message>
<source>Polygons. A cell belongs to the polygon under its centre; of overlapping polygons, to the smallest.</source>
<translation>Polígonos. Una celda pertenece al polígono bajo su centro; entre polígonos superpuestos, al menor.</translation>
</message>
<message>
<source>Pooled</source>
<translation>Conjunto</translation>
</message>
<message>
<source>Pooled and standardised</source>
<translation>Conjunto y estandarizado</translation>
</message>
<message>
<source>Pooled variogram within classes</source>
<translation>Variograma conjunto dentro de las clases</translation>
</message>
<message>
<source>Pooled: </source>
<translation type="unfinished" />
</message>
<message>
<source>Power</source>
<translation>Potencia</translation>
</message>
<message>
<source>Practical range</source>
<translation>Alcance práctico</translation>
</message>
<message>
<source>Practical range ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Precision relative to simple random sampling</source>
<translation>Precisión respecto al muestreo aleatorio simple</translation>
</message>
<message>
<source>Predict classes (BME)</source>
<translation>Predecir clases (BME)</translation>
</message>
<message>
<source>Predict the mean of a square of this side around each cell centre or target point.</source>
<translation>Predecir la media de un cuadrado de este lado en torno a cada centro de celda o punto objetivo.</translation>
</message>
<message>
<source>Predicted</source>
<translation>Predicho</translation>
</message>
<message>
<source>Prediction</source>
<translation>Predicción</translation>
</message>
<message>
<source>Prediction variance</source>
<translation>Varianza de la predicción</translation>
</message>
<message>
<source>Prediction variance of the logs</source>
<translation type="unfinished" />
</message>
<message>
<source>Predictions at the targets</source>
<translation>Predicciones en los objetivos</translation>
</message>
<message>
<source>Prepare</source>
<translation>Preparar</translation>
</message>
<message>
<source>Prescription</source>
<translation>Prescripción</translation>
</message>
<message>
<source>Prescription for a spreader</source>
<translation>Prescripción para una abonadora</translation>
</message>
<message>
<source>Preview: from {low} (dark) to {high}</source>
<translation>Vista previa: de {low} (oscuro) a {high}</translation>
</message>
<message>
<source>Probabilities</source>
<translation>Probabilidades</translation>
</message>
<message>
<source>Probability</source>
<translation type="unfinished" />
</message>
<message>
<source>Probability of exceedance</source>
<translation>Probabilidad de excedencia</translation>
</message>
<message>
<source>Probability of exceedance to act on</source>
<translation>Probabilidad de excedencia para actuar</translation>
</message>
<message>
<source>Probability of the class at both places</source>
<translation type="unfinished" />
</message>
<message>
<source>Probability sample</source>
<translation>Muestra probabilística</translation>
</message>
<message>
<source>Product</source>
<translation>Producto</translation>
</message>
<message>
<source>Product needed</source>
<translation>Producto necesario</translation>
</message>
<message>
<source>Profile</source>
<translation type="unfinished" />
</message>
<message>
<source>Profile depths</source>
<translation>Profundidades de perfiles</translation>
</message>
<message>
<source>Profile field</source>
<translation>Campo del perfil</translation>
</message>
<message>
<source>Profile {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>Profiles</source>
<translation>Perfiles</translation>
</message>
<message>
<source>Profiles that lack a stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Properties</source>
<translation>Propiedades</translation>
</message>
<message>
<source>Property</source>
<translation type="unfinished" />
</message>
<message>
<source>Proportional</source>
<translation>Proporcional</translation>
</message>
<message>
<source>Pure nugget</source>
<translation>Pepita pura</translation>
</message>
<message>
<source>Purity</source>
<translation type="unfinished" />
</message>
<message>
<source>Purity in cross-validation</source>
<translation>Pureza en la validación cruzada</translation>
</message>
<message>
<source>Purity of the map alone</source>
<translation>Pureza del mapa solo</translation>
</message>
<message>
<source>Purposive sampling</source>
<translation type="unfinished" />
</message>
<message>
<source>Q-Q plot</source>
<translation type="unfinished" />
</message>
<message>
<source>QGIS could not make a file of it</source>
<translation type="unfinished" />
</message>
<message>
<source>Quality against density</source>
<translation type="unfinished" />
</message>
<message>
<source>Quality by spacing</source>
<translation>Calidad por espaciado</translation>
</message>
<message>
<source>RATES is for one band. Name one of these in FORMULA: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>RATES needs an upper limit and a rate in each row, such as: 5.5,3000,6.5,0</source>
<translation type="unfinished" />
</message>
<message>
<source>REFERENCE_MASS is for an equivalent soil mass. Set BASIS to that, or empty it.</source>
<translation type="unfinished" />
</message>
<message>
<source>REFERENCE_MASS needs {count} rising masses in t/ha: from the surface to each depth below 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>REML</source>
<translation>REML</translation>
</message>
<message>
<source>RMSE</source>
<translation type="unfinished" />
</message>
<message>
<source>RMSE against sample size</source>
<translation type="unfinished" />
</message>
<message>
<source>RMSE at points</source>
<translation type="unfinished" />
</message>
<message>
<source>RMSE less that of the chosen method</source>
<translation type="unfinished" />
</message>
<message>
<source>RMSE less that of the chosen method (orange). Blue bars hold 0, and are ties</source>
<translation type="unfinished" />
</message>
<message>
<source>RMSE less the chosen</source>
<translation type="unfinished" />
</message>
<message>
<source>RMSE {rmse:.3g}, against {plain:.3g} for the mean of the samples</source>
<translation type="unfinished" />
</message>
<message>
<source>Random pairs</source>
<translation>Pares aleatorios</translation>
</message>
<message>
<source>Random pairs let the variogram's own uncertainty be added to the kriging variance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Random seed</source>
<translation>Semilla aleatoria</translation>
</message>
<message>
<source>Random subsets of each size</source>
<translation>Subconjuntos aleatorios de cada tamaño</translation>
</message>
<message>
<source>Rank correlation</source>
<translation type="unfinished" />
</message>
<message>
<source>Raster</source>
<translation type="unfinished" />
</message>
<message>
<source>Rasters are written as GeoTIFF. End '{path}' in .tif.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rasters for universal and automatic kriging.</source>
<translation>Rásteres para el kriging universal y el automático.</translation>
</message>
<message>
<source>Rasters of any resolution and CRS, such as sensor maps. Each band counts, and useless ones do no harm.</source>
<translation>Rásteres de cualquier resolución y SRC, como mapas de sensores. Cada banda cuenta, y las inútiles no perjudican.</translation>
</message>
<message>
<source>Rasters of any resolution and CRS.</source>
<translation>Rásteres de cualquier resolución y SRC.</translation>
</message>
<message>
<source>Rasters of any resolution and CRS. All bands count alike.</source>
<translation>Rásteres de cualquier resolución y SRC. Todas las bandas cuentan igual.</translation>
</message>
<message>
<source>Rasters of any resolution and CRS. Each band is a term. Where one has no value, nor has the map.</source>
<translation>Rásteres de cualquier resolución y SRC. Cada banda es un término. Donde una no tiene valor, el mapa tampoco.</translation>
</message>
<message>
<source>Rasters of classes</source>
<translation>Rásteres de clases</translation>
</message>
<message>
<source>Rasters of {cells:,} cells need about {needed:,.1f} MB, but '{folder}' has {free:,.1f} MB free. Free some disk space, or use a cell size such as {size:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rasters such as height or wetness. They count as far as they help to predict held-out samples.</source>
<translation>Rásteres como altura o humedad. Cuentan en la medida en que ayudan a predecir muestras excluidas.</translation>
</message>
<message>
<source>Rate</source>
<translation>Dosis</translation>
</message>
<message>
<source>Rate ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate field</source>
<translation>Campo de la dosis</translation>
</message>
<message>
<source>Rate where there is no value</source>
<translation>Dosis donde no hay valor</translation>
</message>
<message>
<source>Rates are its multiples. When empty, a formula gets about eight.</source>
<translation>Las dosis son sus múltiplos. Si está vacío, una fórmula recibe unas ocho.</translation>
</message>
<message>
<source>Ratio</source>
<translation>Razón</translation>
</message>
<message>
<source>Read as {unit}, '{field}' is more than a soil of this density holds of organic carbon. If it is carbon, it is probably in {smaller}: set CONTENT_UNIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>Read {count:,} samples. Text fields: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Readings</source>
<translation>Lecturas</translation>
</message>
<message>
<source>Realisations</source>
<translation>Realizaciones</translation>
</message>
<message>
<source>Realisations per chain</source>
<translation>Realizaciones por cadena</translation>
</message>
<message>
<source>Reason</source>
<translation>Motivo</translation>
</message>
<message>
<source>Recommends how to sample and how to estimate, from seven questions. Use it before anything else, when you plan a survey. The questions are those of Brus (1993, chapter 8); the tree is rebuilt from his text, not copied from his figure.</source>
<translation>Recomienda cómo muestrear y cómo estimar, a partir de siete preguntas. Úselo antes que nada, al planificar un levantamiento. Las preguntas son las de Brus (1993, capítulo 8); el árbol se reconstruyó de su texto, no se copió de su figura.</translation>
</message>
<message>
<source>Redrawing</source>
<translation type="unfinished" />
</message>
<message>
<source>Redrawing and sampling</source>
<translation type="unfinished" />
</message>
<message>
<source>Reference mass</source>
<translation type="unfinished" />
</message>
<message>
<source>Reference mass (t/ha)</source>
<translation>Masa de referencia (t/ha)</translation>
</message>
<message>
<source>Rejected readings</source>
<translation>Lecturas rechazadas</translation>
</message>
<message>
<source>Relative precision</source>
<translation type="unfinished" />
</message>
<message>
<source>Reliability</source>
<translation type="unfinished" />
</message>
<message>
<source>Remedies that acted</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove</source>
<translation>Quitar</translation>
</message>
<message>
<source>Repaired {count} invalid polygons of '{name}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<source>Reprojected '{name}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reprojected {count} rows from {crs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Residual kriging</source>
<translation>Kriging de residuos</translation>
</message>
<message>
<source>Residuals are kriged from {samples}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Residuals vary more in some classes</source>
<translation>Los residuos varían más en algunas clases</translation>
</message>
<message>
<source>Revised map</source>
<translation>Mapa revisado</translation>
</message>
<message>
<source>Revision alone gives estimates only through {field}, which is empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>Right on average over repeated samples, whatever the soil is like.</source>
<translation>Correctas en promedio en muestras repetidas, sea como sea el suelo.</translation>
</message>
<message>
<source>Root mean squared error</source>
<translation type="unfinished" />
</message>
<message>
<source>Rounding the rates and merging small patches did that: try a smaller STEP or MINIMUM_AREA.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row of the header</source>
<translation>Fila del encabezado</translation>
</message>
<message>
<source>Row {rows} lies far from all others, but is used. Check it for a slipped digit.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {rows} of '{name}' cannot be a place on Earth. Are x and y swapped, or did a digit slip?</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {rows} of the table lies far from all others. Check its coordinates.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {row} has more cells than the header, so its values would shift. If it has decimal commas, save the table with semicolons.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {row} has {count} cells for {width} columns, and with spaces between them it is unknown which is missing. Write NA for no value, and put names with spaces in quotes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {row} has {value:g}, far from all other values, where {likely:g} would suit its neighbours. Check it for a typing error or another unit. It is used as it is.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {row} holds limits, which are used for marks that state none.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {row} holds units.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {row} of RATES has '{text}' where a number must be. Write such as 2500 or 6.5.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {row} seems to have a quote that is not closed, and to hide rows.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows of one polygon differ in '{name}'. If those are horizons, their depths are mixed and a share counts for each: filter the layer to one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Run, in turn: {algorithms}.</source>
<translation type="unfinished" />
</message>
<message>
<source>SD</source>
<translation type="unfinished" />
</message>
<message>
<source>Sample points</source>
<translation>Puntos de muestreo</translation>
</message>
<message>
<source>Sample points. Those without a value are skipped, and those at one place are averaged.</source>
<translation>Puntos de muestreo. Los que no tienen valor se omiten, y los de un mismo lugar se promedian.</translation>
</message>
<message>
<source>Sample sizes to try</source>
<translation>Tamaños de muestra que se prueban</translation>
</message>
<message>
<source>Sample variogram</source>
<translation>Variograma experimental</translation>
</message>
<message>
<source>Sampled range of the covariates</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples</source>
<translation>Muestras</translation>
</message>
<message>
<source>Samples at one place differ in {fields}, so they seem to be of several {kind}. Mixing those gives a map of none of them. {remedy}</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples by map unit (rows) and observed class. The map's purity is {purity:.1%}: so many are of the class that their unit is named after or, if it is named after none, of its commonest.</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples further off are not used. Cells with none are no-data.</source>
<translation>Las muestras más lejanas no se usan. Las celdas sin ninguna quedan sin datos.</translation>
</message>
<message>
<source>Samples in the band</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples in uncertainty zones</source>
<translation>Muestras en las zonas de incertidumbre</translation>
</message>
<message>
<source>Samples of the second variable</source>
<translation>Muestras de la segunda variable</translation>
</message>
<message>
<source>Samples per km²</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples per square kilometre</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples this close to a boundary are used to judge it. When empty, the nearest 100 to 400.</source>
<translation>Las muestras hasta esta distancia de un límite sirven para juzgarlo. Si está vacío, las 100 a 400 más cercanas.</translation>
</message>
<message>
<source>Samples were held out in folds, and predicted by simple indicator kriging, with effects of the covariates that were learned from the other folds. The difference has a standard error of {error:.2g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples, and class means with 90% intervals</source>
<translation type="unfinished" />
</message>
<message>
<source>Sampling</source>
<translation>Muestreo</translation>
</message>
<message>
<source>Sampling density</source>
<translation>Densidad de muestreo</translation>
</message>
<message>
<source>Sampling grid</source>
<translation>Malla de muestreo</translation>
</message>
<message>
<source>Sampling in two phases</source>
<translation type="unfinished" />
</message>
<message>
<source>Sampling the units</source>
<translation type="unfinished" />
</message>
<message>
<source>Save variogram file…</source>
<translation>Guardar archivo de variograma…</translation>
</message>
<message>
<source>Saved as '{path}'.</source>
<translation>Guardado como '{path}'.</translation>
</message>
<message>
<source>Says how much there is in each zone, and what share of it is over a threshold, with limits. It draws possible maps, each under its own variogram and transform, so there is nothing to choose. Several fields are drawn together, and a formula can turn them into a stock.</source>
<translation>Dice cuánto hay en cada zona y qué parte de ella supera un umbral, con límites. Genera mapas posibles, cada uno con su propio variograma y transformación, de modo que no hay nada que elegir. Varios campos se generan juntos, y una fórmula puede convertirlos en una reserva.</translation>
</message>
<message>
<source>Scale the variogram to the residual variance of each class.</source>
<translation>Escalar el variograma a la varianza residual de cada clase.</translation>
</message>
<message>
<source>Search radius</source>
<translation>Radio de búsqueda</translation>
</message>
<message>
<source>Second field</source>
<translation>Segundo campo</translation>
</message>
<message>
<source>Second map</source>
<translation type="unfinished" />
</message>
<message>
<source>Second variable: </source>
<translation type="unfinished" />
</message>
<message>
<source>Selected {count:,} of the samples on the map.</source>
<translation>Muestras seleccionadas en el mapa: {count:,}.</translation>
</message>
<message>
<source>Semicolon</source>
<translation>Punto y coma</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semivarianza</translation>
</message>
<message>
<source>Separate</source>
<translation>Separados</translation>
</message>
<message>
<source>Set GROUP_FIELD to a field with the year or season, or filter the layer to one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set MINIMUM to 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set SHEET to one of: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Several cores of {names} start at the surface. Each layer is taken as the difference of two.</source>
<translation type="unfinished" />
</message>
<message>
<source>Several inputs are named '{name}'. Rename them, or leave one out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shallow profiles end on rock</source>
<translation>Los perfiles someros terminan en roca</translation>
</message>
<message>
<source>Share</source>
<translation type="unfinished" />
</message>
<message>
<source>Share above the threshold</source>
<translation type="unfinished" />
</message>
<message>
<source>Share in the legend</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of close points</source>
<translation>Fracción de puntos cercanos</translation>
</message>
<message>
<source>Share of samples within normal 90% limits</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of subsets with the lowest MAE</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of the cells</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of the map</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of the samples</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of the variance in steps</source>
<translation>Parte de la varianza en saltos</translation>
</message>
<message>
<source>Share that came true</source>
<translation type="unfinished" />
</message>
<message>
<source>Share used</source>
<translation type="unfinished" />
</message>
<message>
<source>Sharp and well placed</source>
<translation type="unfinished" />
</message>
<message>
<source>Sharp but displaced</source>
<translation type="unfinished" />
</message>
<message>
<source>Sheet</source>
<translation>Hoja</translation>
</message>
<message>
<source>Sheet: '{name}', of {count}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shift before taking logs</source>
<translation>Desplazamiento antes del logaritmo</translation>
</message>
<message>
<source>Shift of the second variable</source>
<translation>Desplazamiento de la segunda variable</translation>
</message>
<message>
<source>Shortest lag</source>
<translation>Menor distancia</translation>
</message>
<message>
<source>Shows how a property varies with distance, and fits the model that kriging needs. The kriging algorithms fit one by themselves, so use this to see the evidence, to steer the fit, or to save a model for reuse. With a soil map it also fits a variogram within each class, and one pooled over the classes.</source>
<translation>Muestra cómo varía una propiedad con la distancia y ajusta el modelo que el kriging necesita. Los algoritmos de kriging ajustan uno por sí mismos, así que use este para ver la evidencia, guiar el ajuste o guardar un modelo. Con un mapa de suelos ajusta también un variograma en cada clase y uno conjunto para todas.</translation>
</message>
<message>
<source>Shows how good a kriged map will be for a range of grid spacings, and finds the widest that meets your target. Use it before a survey, with a variogram from a similar area or from earlier samples. For a skewed property choose the log transform, and the limits become shares of the value.</source>
<translation>Muestra cuán bueno será un mapa krigeado para varios espaciados de malla, y halla el mayor que cumple su meta. Úselo antes de un levantamiento, con un variograma de un área parecida o de muestras anteriores. Para una propiedad asimétrica elija la transformación logarítmica, y los límites pasan a ser fracciones del valor.</translation>
</message>
<message>
<source>Sill</source>
<translation type="unfinished" />
</message>
<message>
<source>Sill of the field</source>
<translation type="unfinished" />
</message>
<message>
<source>Simple cokriging</source>
<translation>Cokriging simple</translation>
</message>
<message>
<source>Simple indicator kriging needs variograms with a sill. Use bounded models.</source>
<translation type="unfinished" />
</message>
<message>
<source>Simple kriging</source>
<translation>Kriging simple</translation>
</message>
<message>
<source>Simple kriging about {mean:g}</source>
<translation type="unfinished" />
</message>
<message>
<source>Simple kriging needs a variogram with a sill. Use a bounded model, or leave the known mean empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>Simple random</source>
<translation>Aleatorio simple</translation>
</message>
<message>
<source>Simple random sampling</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulate a property (Gaussian)</source>
<translation>Simular una propiedad (gaussiana)</translation>
</message>
<message>
<source>Simulate a property (Markov random field)</source>
<translation>Simular una propiedad (campo aleatorio de Markov)</translation>
</message>
<message>
<source>Simulate classes (BME)</source>
<translation>Simular clases (BME)</translation>
</message>
<message>
<source>Simulate classes (Markov random field)</source>
<translation>Simular clases (campo aleatorio de Markov)</translation>
</message>
<message>
<source>Simulate classes (indicator)</source>
<translation>Simular clases (indicadores)</translation>
</message>
<message>
<source>Simulated class maps</source>
<translation>Mapas de clases simulados</translation>
</message>
<message>
<source>Simulation</source>
<translation>Simulación</translation>
</message>
<message>
<source>Simulation needs from 1 to {most} neighbours. Change NEIGHBOURS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skewness</source>
<translation>Asimetría</translation>
</message>
<message>
<source>Skipped profiles</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped row {rows}: it is far from all others. Is it a lost fix, or are x and y swapped?</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped row {row}, which starts with '{label}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} delineations of classes that the map does not have.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} existing samples without a place.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} features of '{name}' that have no area.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} limits that lie far beyond all values.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} points that are not one of a pair with two places and two values.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} rows that belong to no profile: row {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} rows without coordinates: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} samples that lie in no polygon with a value.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} samples that lie in no stratum.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} samples where a covariate has no value.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} samples without a class or a place.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} samples without a value or a place.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} uncertain observations without probabilities or a place.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} uncertain values at the place of another sample.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {count} validation points that are also samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped {names}: {reason}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Smooth</source>
<translation>Suaves</translation>
</message>
<message>
<source>Smooth ones suit a machine.</source>
<translation>Los suaves convienen a una máquina.</translation>
</message>
<message>
<source>Smoothing (lambda)</source>
<translation>Suavizado (lambda)</translation>
</message>
<message>
<source>Smoothing of the map's table</source>
<translation>Suavizado de la tabla del mapa</translation>
</message>
<message>
<source>Smoothing spline</source>
<translation type="unfinished" />
</message>
<message>
<source>Smoothness</source>
<translation>Suavidad</translation>
</message>
<message>
<source>So a fall is shown.</source>
<translation type="unfinished" />
</message>
<message>
<source>So a rise is shown.</source>
<translation type="unfinished" />
</message>
<message>
<source>So few readings are left that spikes cannot be told from the property's own variation.</source>
<translation type="unfinished" />
</message>
<message>
<source>So few samples hardly check the map: take more.</source>
<translation type="unfinished" />
</message>
<message>
<source>So large a GeoPackage gets no spatial index. Create spatial index adds one.</source>
<translation type="unfinished" />
</message>
<message>
<source>So no change is shown: to be seen four times in five, one would have to be at least {size}.</source>
<translation type="unfinished" />
</message>
<message>
<source>So the map is worth using beside the samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>Soil classes</source>
<translation>Clases de suelo</translation>
</message>
<message>
<source>Soil map</source>
<translation>Mapa de suelos</translation>
</message>
<message>
<source>Soil map and samples</source>
<translation>Mapa de suelos y muestras</translation>
</message>
<message>
<source>Soil map as a raster</source>
<translation>Mapa de suelos como ráster</translation>
</message>
<message>
<source>Soil mass counts from depth 0. For litter, set BASIS to fixed depth.</source>
<translation type="unfinished" />
</message>
<message>
<source>Soil properties</source>
<translation type="unfinished" />
</message>
<message>
<source>Soil stocks</source>
<translation>Reservas del suelo</translation>
</message>
<message>
<source>Solver</source>
<translation>Método de resolución</translation>
</message>
<message>
<source>Some areal values lie beyond MINIMUM or MAXIMUM. Correct those, or the values.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some lower limits are negative (down to {lowest:.3g}), though no data are.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some mapped values are negative (down to {lowest:.3g}), though no data are.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some older terminals take {most} polygons at most. A larger STEP or MINIMUM_AREA gives fewer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some probabilities of the uncertain observations are negative. Check those fields.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some profiles</source>
<translation type="unfinished" />
</message>
<message>
<source>Some rows do not lie in {crs}. Check that column.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some values are zero or negative, and have no logarithm.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some zones overlap. There the rate is that of the smaller one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Spaces</source>
<translation>Espacios</translation>
</message>
<message>
<source>Spacing</source>
<translation type="unfinished" />
</message>
<message>
<source>Spacings</source>
<translation>Espaciados</translation>
</message>
<message>
<source>Spacings must be more than 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Spatial variance</source>
<translation>Varianza espacial</translation>
</message>
<message>
<source>Spherical</source>
<translation>Esférico</translation>
</message>
<message>
<source>Spreads sample points evenly over an area of any shape, or adds them where an existing survey is thinnest. Use it when the aim is a map, and not a mean with its error. The points are numbered in a short walking order, and can be saved as GPX.</source>
<translation>Reparte puntos de muestreo de modo uniforme en un área de cualquier forma, o los añade donde un levantamiento existente es más escaso. Úselo cuando el objetivo es un mapa, y no una media con su error. Los puntos se numeran en un recorrido corto y pueden guardarse como GPX.</translation>
</message>
<message>
<source>Square</source>
<translation>Cuadrada</translation>
</message>
<message>
<source>Standard deviation</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard deviation field</source>
<translation>Campo de la desviación estándar</translation>
</message>
<message>
<source>Standard error</source>
<translation>Error estándar</translation>
</message>
<message>
<source>Standardised error</source>
<translation type="unfinished" />
</message>
<message>
<source>Standardised residuals need a variogram with a sill. Use a bounded model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stated probability</source>
<translation type="unfinished" />
</message>
<message>
<source>Step</source>
<translation>Paso</translation>
</message>
<message>
<source>Steps at the boundaries</source>
<translation>Saltos en los límites</translation>
</message>
<message>
<source>Stock (t/ha)</source>
<translation type="unfinished" />
</message>
<message>
<source>Stocks</source>
<translation>Reservas</translation>
</message>
<message>
<source>Stones field</source>
<translation>Campo de las piedras</translation>
</message>
<message>
<source>Strata</source>
<translation type="unfinished" />
</message>
<message>
<source>Strata already have variances of their own. Clear STANDARDISE or STRATIFIED.</source>
<translation type="unfinished" />
</message>
<message>
<source>Strata of the sample</source>
<translation>Estratos de la muestra</translation>
</message>
<message>
<source>Strategies</source>
<translation>Estrategias</translation>
</message>
<message>
<source>Strategy</source>
<translation>Estrategia</translation>
</message>
<message>
<source>Stratified kriging</source>
<translation>Kriging estratificado</translation>
</message>
<message>
<source>Stratified random</source>
<translation>Aleatorio estratificado</translation>
</message>
<message>
<source>Stratum field</source>
<translation>Campo del estrato</translation>
</message>
<message>
<source>Such as 0 for a content.</source>
<translation>Como 0 para un contenido.</translation>
</message>
<message>
<source>Such as 1 Nug + 9 Sph(400). With one, the points are moved to lower the mean kriging variance.</source>
<translation>Como 1 Nug + 9 Sph(400). Con un modelo, los puntos se mueven para reducir la varianza media de kriging.</translation>
</message>
<message>
<source>Such as 100 for a percentage.</source>
<translation>Como 100 para un porcentaje.</translation>
</message>
<message>
<source>Such as 100 for sand, silt and clay. The predictions then add up to it everywhere.</source>
<translation>Como 100 para arena, limo y arcilla. Las predicciones suman entonces ese valor en todas partes.</translation>
</message>
<message>
<source>Such as Pb=85; Zn=140. They overrule the threshold.</source>
<translation>Como Pb=85; Zn=140. Prevalecen sobre el umbral.</translation>
</message>
<message>
<source>Such as land use, or a soil map.</source>
<translation>Como el uso del suelo, o un mapa de suelos.</translation>
</message>
<message>
<source>Such as organic carbon, in the dry fine earth.</source>
<translation>Como el carbono orgánico, en la tierra fina seca.</translation>
</message>
<message>
<source>Such as the year or the season. The rows with each of its values are treated apart.</source>
<translation>Como el año o la temporada. Las filas con cada uno de sus valores se tratan por separado.</translation>
</message>
<message>
<source>Such as windows-1250. When empty, it is detected.</source>
<translation>Como windows-1250. Si está vacío, se detecta.</translation>
</message>
<message>
<source>Such as: -9999; lost</source>
<translation>Por ejemplo: -9999; perdido</translation>
</message>
<message>
<source>Such as: 0.8, 1.5. They cut the values into ordered classes.</source>
<translation>Por ejemplo: 0.8, 1.5. Dividen los valores en clases ordenadas.</translation>
</message>
<message>
<source>Such as: 10, 100, 500. When empty, three D-optimal lags.</source>
<translation>Por ejemplo: 10, 100, 500. Si está vacío, tres distancias D-óptimas.</translation>
</message>
<message>
<source>Such as: 50, 100, 200. It takes much longer.</source>
<translation>Por ejemplo: 50, 100, 200. Tarda mucho más.</translation>
</message>
<message>
<source>Such as: 50, 100, 200. When empty, 20 spacings up to beyond the variogram's range.</source>
<translation>Por ejemplo: 50, 100, 200. Si está vacío, 20 espaciados hasta más allá del alcance del variograma.</translation>
</message>
<message>
<source>Such as: W; Urban. They give no datum, and their cells have no value.</source>
<translation>Por ejemplo: W; Urbano. No aportan dato, y sus celdas quedan sin valor.</translation>
</message>
<message>
<source>Sum of the layers</source>
<translation>Suma de las capas</translation>
</message>
<message>
<source>Summarise realisations</source>
<translation>Resumir realizaciones</translation>
</message>
<message>
<source>Summary</source>
<translation>Resumen</translation>
</message>
<message>
<source>Summary per zone</source>
<translation>Resumen por zona</translation>
</message>
<message>
<source>Survey field</source>
<translation>Campo del muestreo</translation>
</message>
<message>
<source>Surveys</source>
<translation type="unfinished" />
</message>
<message>
<source>Sweep</source>
<translation type="unfinished" />
</message>
<message>
<source>Sweeps between realisations</source>
<translation>Barridos entre realizaciones</translation>
</message>
<message>
<source>Sweeps of a chain before its first realisation.</source>
<translation>Barridos de una cadena antes de su primera realización.</translation>
</message>
<message>
<source>Systematic, from a random start</source>
<translation>Sistemático, con arranque aleatorio</translation>
</message>
<message>
<source>Tab</source>
<translation>Tabulador</translation>
</message>
<message>
<source>Table</source>
<translation>Tabla</translation>
</message>
<message>
<source>Table of rates</source>
<translation>Tabla de dosis</translation>
</message>
<message>
<source>Take samples there, or leave that part out with a MASK.</source>
<translation type="unfinished" />
</message>
<message>
<source>Take some samples before you act on its pattern within a polygon.</source>
<translation type="unfinished" />
</message>
<message>
<source>Takes the faults out of the log of a sensor or a yield monitor: stray places, fixes while standing, impossible values, spikes, runs of zeros, and low readings where a pass starts or ends. Use it before you map such a log, with its rows in the order of recording. Every row is either kept, or rejected with its reason.</source>
<translation>Quita los fallos del registro de un sensor o monitor de rendimiento: posiciones erradas, lecturas con la máquina parada, valores imposibles, picos, series de ceros y lecturas bajas al inicio o al final de una pasada. Úselo antes de mapear ese registro, con las filas en el orden de grabación. Cada fila se conserva, o se rechaza con su motivo.</translation>
</message>
<message>
<source>Takes the values of a soil map as a trend, and adds the kriged differences between the samples and that trend. Use it when classes differ in level but the variation about that level carries on across boundaries. Unlike area-and-point kriging, it does not keep the areal means.</source>
<translation>Toma los valores de un mapa de suelos como tendencia y suma las diferencias krigeadas entre las muestras y esa tendencia. Úselo cuando las clases difieren en nivel pero la variación en torno a él continúa a través de los límites. A diferencia del kriging de áreas y puntos, no conserva las medias de las áreas.</translation>
</message>
<message>
<source>Target</source>
<translation>Meta</translation>
</message>
<message>
<source>Target points or polygons</source>
<translation>Puntos o polígonos objetivo</translation>
</message>
<message>
<source>Target, and the Markov field</source>
<translation type="unfinished" />
</message>
<message>
<source>Term</source>
<translation type="unfinished" />
</message>
<message>
<source>Text with bins and their probabilities, such as 0..10: 0.2; 10..30: 0.8.</source>
<translation>Texto con intervalos y sus probabilidades, como 0..10: 0.2; 10..30: 0.8.</translation>
</message>
<message>
<source>That gains little: take samples closer together, or use covariates or a soil map.</source>
<translation type="unfinished" />
</message>
<message>
<source>That is a clear gain, and the soil map helped.</source>
<translation type="unfinished" />
</message>
<message>
<source>That is a clear gain.</source>
<translation type="unfinished" />
</message>
<message>
<source>That is enough for limits and probabilities, which are then as good as the model behind the realisations.</source>
<translation type="unfinished" />
</message>
<message>
<source>That is little: map it from the samples, and not from these means.</source>
<translation type="unfinished" />
</message>
<message>
<source>That is little: treat the area as one, or try a smaller minimum area or other layers.</source>
<translation type="unfinished" />
</message>
<message>
<source>That is no clear gain, so take more samples or add covariates before you act on the map's pattern.</source>
<translation type="unfinished" />
</message>
<message>
<source>That number in each unit</source>
<translation>Ese número en cada unidad</translation>
</message>
<message>
<source>That takes some 100 to 150 samples.</source>
<translation>Eso exige unas 100 a 150 muestras.</translation>
</message>
<message>
<source>That the true value is above the threshold.</source>
<translation>De que el valor verdadero esté sobre el umbral.</translation>
</message>
<message>
<source>The 90% interval for the width of the ramp is {low} to {high} {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The CRS is that in the coordinates' names: {crs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The CRS is that of the table's own column: {crs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The D-optimal lags are {lags}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The a of Exp(a), for the D-optimal lags. When empty, a fifth of the longest lag.</source>
<translation>La a de Exp(a), para las distancias D-óptimas. Si está vacío, un quinto de la mayor distancia.</translation>
</message>
<message>
<source>The advice for your answers is: {strategy}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The area to map has {count:,} coarse cells, and the limit is {limit:,}. Give a smaller EXTENT, or use the raster as a covariate of automatic kriging.</source>
<translation type="unfinished" />
</message>
<message>
<source>The area was divided into {count} zones, in {parts} connected parts of at least {least} m².</source>
<translation type="unfinished" />
</message>
<message>
<source>The areal values are the class means of these same samples, but are taken as exact, so the variances are too small. Clear the areal value field, or give their error variances.</source>
<translation type="unfinished" />
</message>
<message>
<source>The areal values are the class means of these same samples, so they are not counted twice.</source>
<translation type="unfinished" />
</message>
<message>
<source>The areal values as they are, or smoothed by area-to-point kriging.</source>
<translation>Los valores de área tal cual, o suavizados por kriging de área a punto.</translation>
</message>
<message>
<source>The areal values come from the same samples, so the variance counts those only once.</source>
<translation type="unfinished" />
</message>
<message>
<source>The areal values differ by no more than their errors. Give samples or a variogram.</source>
<translation type="unfinished" />
</message>
<message>
<source>The bars are the horizons, the line is the fitted curve, and the dots are its means at the chosen depths.</source>
<translation type="unfinished" />
</message>
<message>
<source>The bars are the layers, and the dots are the sums at the chosen depths, both per cm.</source>
<translation type="unfinished" />
</message>
<message>
<source>The boundaries of the intervals, from the top down.</source>
<translation>Los límites de los intervalos, de arriba abajo.</translation>
</message>
<message>
<source>The bulk of the values is skewed to the right. Try the log transform with a shift of {shift:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The bulk of the values is skewed to the right. Try the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>The bulk of the values is symmetric, and the skewness comes from a few outliers. A robust estimator suits that better than the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cells must be square: 'bounds' must have the shape of the layers.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cells of '{name}' are not upright squares. Resample it first, with Warp (reproject).</source>
<translation type="unfinished" />
</message>
<message>
<source>The chance of exceeding {threshold:g} is a good guide (Brier skill {skill:.2f}).</source>
<translation type="unfinished" />
</message>
<message>
<source>The chance of exceeding {threshold:g} is a rough guide (Brier skill {skill:.2f}).</source>
<translation type="unfinished" />
</message>
<message>
<source>The chance of exceeding {threshold:g} is not clearly better than a guess (Brier skill {skill:.2f}).</source>
<translation type="unfinished" />
</message>
<message>
<source>The class of each polygon. Letter case and outer spaces are ignored, and 1 equals 1.0.</source>
<translation>La clase de cada polígono. Se ignoran las mayúsculas y los espacios en los extremos, y 1 es igual a 1.0.</translation>
</message>
<message>
<source>The class proportions alone</source>
<translation type="unfinished" />
</message>
<message>
<source>The class stack has {count} realisations, fewer than the {asked} asked for. Leave REALISATIONS empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>The classes are ordered</source>
<translation>Las clases están ordenadas</translation>
</message>
<message>
<source>The classes explain {share:.0%} of its variance.</source>
<translation type="unfinished" />
</message>
<message>
<source>The classes of {field} were mapped from the components of the map's units.</source>
<translation type="unfinished" />
</message>
<message>
<source>The classes of {field} were mapped from {count:,} samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cluster at {address} has no workers. Start some.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coarse raster has no value in the area to map. Check its CRS and its no-data.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coarse raster is used, and not {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The column '{old}' is named '{new}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>The components {names} are not among the classes {classes}. Correct the order or thresholds.</source>
<translation type="unfinished" />
</message>
<message>
<source>The computer ran out of memory. Use larger cells or fewer neighbours.</source>
<translation type="unfinished" />
</message>
<message>
<source>The confidence level must lie between 0 and 1, such as 0.9.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coordinates are not all degrees. Check CRS, X_FIELD, Y_FIELD and DECIMAL.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coordinates are read as NMEA: degrees, then two digits of minutes with decimals.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coordinates look like degrees. If they are, distances are wrong: project them first.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coordinates look like degrees: assign the layer its CRS, such as EPSG:4326.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coordinates of '{name}' look like degrees of longitude and latitude, but its CRS is not in degrees. If they are degrees, distances are wrong: assign the layer its true CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coregionalisation is not valid: the cross term {term} implies a correlation beyond 1. With partial sills {first:g} and {second:g} for that structure, it may be at most {limit:.4g} in size.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of a sample must be above 0, and the budget must pay for two.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariate '{name}' is not used: {reason}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariate '{name}' looks like classes: it has only {count} whole values. It is used as a number. If those are codes, give it as {parameter} instead.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariates are not used: to learn what they say takes {least} samples, of two classes or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariates do not clearly help to predict held-out samples, so they are not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariates help: they lower the Brier score of held-out samples by {gain:.0%}. Used are {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The days from {first} to {last} are one survey, called {label}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The delineation {name} has the type '{type}'. Use one of: {types}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The delineations have no line for {pairs}: taken as gradual_similar.</source>
<translation type="unfinished" />
</message>
<message>
<source>The depths are read as centimetres, though they could be {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The depths are read as centimetres.</source>
<translation type="unfinished" />
</message>
<message>
<source>The depths are read as {unit}, as DEPTH_UNIT says.</source>
<translation type="unfinished" />
</message>
<message>
<source>The depths are read as {unit}, by the name '{field}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>The depths fall below 0 down the profiles, so they are read as heights.</source>
<translation type="unfinished" />
</message>
<message>
<source>The depths of '{name}' went to '{top}' and '{bottom}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>The direction of the longest range, in degrees clockwise from north.</source>
<translation>La dirección del mayor alcance, en grados desde el norte en sentido horario.</translation>
</message>
<message>
<source>The elbow index is the least that a zone so far has added to the variance explained, over the most that any further zone would add. Unless you give a number, the largest with an index of 3 is taken, or else that with the highest. If none reaches 3, the layers change gradually, and another number would serve as well.</source>
<translation type="unfinished" />
</message>
<message>
<source>The error is the root mean square in cross-validation, in the units of the property. Each sample was predicted without it, by models that were learned without it. A map that says nothing has an error of about the standard deviation, and a rank correlation of about 0 or less.</source>
<translation type="unfinished" />
</message>
<message>
<source>The error variance of each sample, in the squared units of the measured field. The map is then of the error-free property, and a typed variogram must not include this error in its nugget.</source>
<translation>La varianza del error de cada muestra, en las unidades del campo medido al cuadrado. El mapa es entonces de la propiedad sin error, y un variograma escrito no debe incluir ese error en su pepita.</translation>
</message>
<message>
<source>The estimates follow from the design alone, and need no variogram.</source>
<translation type="unfinished" />
</message>
<message>
<source>The exact solver needs a table of {classes}^{places} entries for each of {tables:,} places, which is too large. Use the fast solver, or fewer neighbours or cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>The exact table grows as classes to the power of neighbours, so it suits only small problems.</source>
<translation>La tabla exacta crece como las clases elevadas al número de vecinos, así que solo sirve para problemas pequeños.</translation>
</message>
<message>
<source>The expected squared error, in the squared units of each field.</source>
<translation>El error cuadrático esperado, en las unidades de cada campo al cuadrado.</translation>
</message>
<message>
<source>The expected squared error. With the log transform it is on the log scale.</source>
<translation>El error cuadrático esperado. Con la transformación logarítmica está en la escala logarítmica.</translation>
</message>
<message>
<source>The expected value of after less before.</source>
<translation>El valor esperado de después menos antes.</translation>
</message>
<message>
<source>The expected value, always on the original scale.</source>
<translation>El valor esperado, siempre en la escala original.</translation>
</message>
<message>
<source>The extent has no size. Give an extent that covers an area.</source>
<translation type="unfinished" />
</message>
<message>
<source>The extent {extent} does not lie in {crs}. Check the CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>The family to fit, always with a nugget. Automatic picks by AIC and cross-validation.</source>
<translation>La familia que se ajusta, siempre con pepita. El automático elige por AIC y validación cruzada.</translation>
</message>
<message>
<source>The field 'weight' is not used: as the weight of a point, it needs a field 'stratum' too.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field 'weight' shows unequal chances, which this design ignores. Choose stratified.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field '{field}' has both decimal points and values like '{example}', where the comma may mark thousands. Remove the commas, or make them points.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field '{field}' has too many different values to be GROUP_FIELD. Choose one with a few, such as the year. The field calculator makes that of a date, with year("{field}").</source>
<translation type="unfinished" />
</message>
<message>
<source>The field '{field}' has {count} values that are not numbers, such as '{example}'. Correct them, or read the table with Import samples (importsamples).</source>
<translation type="unfinished" />
</message>
<message>
<source>The field '{field}' is empty. Choose another GROUP_FIELD, or none.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field '{name}' names no class of the samples, and is not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field '{name}' of {layer} was cut short, and may be for {classes}. Use a GeoPackage.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field has no place in longitude and latitude, or lies across the 180th meridian.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field has {count:,} different values, and at most {limit} classes are possible. Choose a field of classes, or use thresholds in indicator kriging.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field name '{old}' is taken, so the output has '{new}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field. When empty, where all layers have values.</source>
<translation>La parcela. Si está vacío, donde todas las capas tienen valores.</translation>
</message>
<message>
<source>The fields are parts of this sum</source>
<translation>Los campos son partes de esta suma</translation>
</message>
<message>
<source>The fields mostly sum to {found:.4g}, and not to {total:g}. Give all the parts, or correct TOTAL.</source>
<translation type="unfinished" />
</message>
<message>
<source>The figures are only as good as the variogram, so allow a margin if that rests on few samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file is in the format of GeoEAS and GSLIB.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file is not UTF-8, and was read as Windows-1252. If letters look wrong, set ENCODING.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file is not text in {names}. Set ENCODING, or save it as CSV in UTF-8, XLSX or ODS.</source>
<translation type="unfinished" />
</message>
<message>
<source>The files are in '{folder}'.</source>
<translation>Los archivos están en '{folder}'.</translation>
</message>
<message>
<source>The first band of each is judged.</source>
<translation>Se juzga la primera banda de cada uno.</translation>
</message>
<message>
<source>The first map minus the second. Limits on both sides of 0 mean a tie.</source>
<translation type="unfinished" />
</message>
<message>
<source>The first {count} realisations, in grey. They rightly differ from the samples where those are clustered, or cover another area than the grid.</source>
<translation type="unfinished" />
</message>
<message>
<source>The formula gives a negative rate on {share:.1%} of the field, down to {rate:.4g}. Correct it, or set MINIMUM to 0 to give nothing there.</source>
<translation type="unfinished" />
</message>
<message>
<source>The formula has a slip at character {position}: {shown}</source>
<translation type="unfinished" />
</message>
<message>
<source>The formula has no result in the field. Look for a division by zero.</source>
<translation type="unfinished" />
</message>
<message>
<source>The formula has none of the fields. Use one of: {fields}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The formula has {count:,} characters, and the limit is {most:,}. Work it out in steps.</source>
<translation type="unfinished" />
</message>
<message>
<source>The grid has {cells:,} cells, and simulation takes {limit:,} at most in one piece. Use a cell size such as {size:g}, or a sequential simulation by tile.</source>
<translation type="unfinished" />
</message>
<message>
<source>The grid has {count:,} points in the area.</source>
<translation type="unfinished" />
</message>
<message>
<source>The grid has {size}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The grid starts at its top-left corner. When empty, the extent of the mask, the map or the samples.</source>
<translation>La malla empieza en su esquina superior izquierda. Si está vacío, la extensión de la máscara, del mapa o de las muestras.</translation>
</message>
<message>
<source>The groups differ by up to {share:.0%} in their mass of soil, which alone changes a stock. To compare them, choose the equivalent soil mass as the basis.</source>
<translation type="unfinished" />
</message>
<message>
<source>The groups of '{field}', with their rows: {groups}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The highest</source>
<translation type="unfinished" />
</message>
<message>
<source>The inaccurate delineation {name} needs its zone: fill in d_a and a larger d_b, negative inside class_a.</source>
<translation type="unfinished" />
</message>
<message>
<source>The intraclass correlation needs samples in two classes, and two samples in one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>The known mean lies outside the range of the {scale}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The kriging equations cannot be solved with this variogram. Give it a nugget.</source>
<translation type="unfinished" />
</message>
<message>
<source>The lack of fit cannot be tested, because the model has as many parameters as there are lags.</source>
<translation type="unfinished" />
</message>
<message>
<source>The layer '{name}' claims to be in degrees, but its coordinates are not ({extent}). Assign it its true CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>The layer '{name}' has no CRS, so its coordinates are used as they are.</source>
<translation type="unfinished" />
</message>
<message>
<source>The layers have {cells:,} cells, and the limit is {limit:,}. Give a mask, or a cell size such as {size:.2g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The layers share only {cells:,} cells, or {area:,.0f} m², which is too little for these zones. Check the layers, or lower the minimum area.</source>
<translation type="unfinished" />
</message>
<message>
<source>The levels {a:.3g} and {b:.3g} are only {contrast:.2f} standard deviations apart, with no clear step, so it is no discontinuity.</source>
<translation type="unfinished" />
</message>
<message>
<source>The lines from Characterise delineations, perhaps with edited fields type, d_a and d_b.</source>
<translation>Las líneas de Caracterizar delineaciones, quizá con los campos type, d_a y d_b editados.</translation>
</message>
<message>
<source>The lines may be {depth:.3g} off, so {count} without evidence of their own get that zone.</source>
<translation type="unfinished" />
</message>
<message>
<source>The lines of {name} disagree. Give a pair of classes one type and one zone.</source>
<translation type="unfinished" />
</message>
<message>
<source>The lines should be level by the end of the burn-in. That shows that the fine pattern has settled. The coarse pattern moves far more slowly, and comes mostly from the sequential realisation that each chain starts from.</source>
<translation type="unfinished" />
</message>
<message>
<source>The local mean that the residuals are added to.</source>
<translation>La media local a la que se suman los residuos.</translation>
</message>
<message>
<source>The lowest is {least:.4g}, by {name}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map against the samples</source>
<translation type="unfinished" />
</message>
<message>
<source>The map alone</source>
<translation type="unfinished" />
</message>
<message>
<source>The map has no areal values. Choose {field}; or give samples and {classes} alone, to use class means.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map has no polygons. Check the selection and the layer's filter.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map is much larger than the survey, so the means are those of the surveyed part.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map is no better than the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map is not used in {classes}: too few samples lie there.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map is unreliable: {reason}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map spans {times:,.0f} times the area of the points, and all of it weighs in. Clip it to the area that they were drawn from.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map spans {times:,.0f} times the area of the samples, so most of the result is guesswork.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map with each class's sample count n, mean and sd. The mean's error variance is error_var, and would be mean_var if the samples were independent.</source>
<translation>El mapa con el número de muestras n, mean y sd de cada clase. La varianza del error de la media es error_var, y sería mean_var si las muestras fueran independientes.</translation>
</message>
<message>
<source>The map would be one cell of {size:g}, since the data span only {span:.3g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map's areas are not those that the points record in 'strat_area', so the map is not used as the strata. To weigh by it all the same, remove the field 'weight'.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map's boundaries were judged by {field}, for each pair of classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map's components</source>
<translation type="unfinished" />
</message>
<message>
<source>The map's error variance at a point is {error:.4g}, judging by the samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map's limits are not the normal ones: they follow the errors found here.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map's units are more uniform than the whole area, so use them as strata.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map's value. When empty, what the samples say of each class.</source>
<translation>El valor del mapa. Si está vacío, lo que las muestras dicen de cada clase.</translation>
</message>
<message>
<source>The maps hold</source>
<translation>Los mapas contienen</translation>
</message>
<message>
<source>The mask touches no cell. Check the mask and the extent.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean of each layer in each zone, and the share of its variance that lies between the zones.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean of half the squared differences, and its sampling variance.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean of the likely models. Its variance is split into what no map can show (the nugget), what varies in space, and what goes with the covariates. The power of the values is 1 for no transform and 0 for logs.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean of the property in each polygon or class. When empty, the class means of the samples are used, with their variances as errors.</source>
<translation>La media de la propiedad en cada polígono o clase. Si está vacío, se usan las medias de las muestras por clase, con sus varianzas como errores.</translation>
</message>
<message>
<source>The mean of {field} over the area is {mean}, from {count:,} points.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean of {field} was estimated for each of {count} classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean of {name} on {area} ha is {mean}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The measure '{name}' needs a block size, and the excess also the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>The median within a block needs a block size and the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>The method as published</source>
<translation>El método tal como se publicó</translation>
</message>
<message>
<source>The method is '{method}', which cross-validates best.</source>
<translation type="unfinished" />
</message>
<message>
<source>The method is used as published, without remedies.</source>
<translation type="unfinished" />
</message>
<message>
<source>The methods are compared on a seeded subset of {count:,} samples. The maps use all.</source>
<translation type="unfinished" />
</message>
<message>
<source>The minimum area is {area:,.0f} m².</source>
<translation type="unfinished" />
</message>
<message>
<source>The model fits the lags poorly (p = {p:.2g}).</source>
<translation type="unfinished" />
</message>
<message>
<source>The model implies a correlation of {correlation:.2f}. Cokriging gains most where that is strong, and the second variable is known at more places than the first.</source>
<translation type="unfinished" />
</message>
<message>
<source>The models, for the variogram file parameter of other algorithms.</source>
<translation>Los modelos, para el parámetro de archivo de variograma de otros algoritmos.</translation>
</message>
<message>
<source>The monotone curve keeps each horizon's mean, and breaks at abrupt boundaries. The spline is smoother, but overshoots there. The sum is for amounts per layer, such as t/ha.</source>
<translation>La curva monótona conserva la media de cada horizonte y se interrumpe en los límites abruptos. El spline es más suave, pero allí sobrepasa los valores. La suma es para cantidades por capa, como t/ha.</translation>
</message>
<message>
<source>The name '{name}' is unknown. Use one of: {known}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The new points, with their number, unit and kind. End the file in .gpx for a GPS receiver.</source>
<translation>Los puntos nuevos, con number, unit y kind. Termine el archivo en .gpx para un receptor GPS.</translation>
</message>
<message>
<source>The nugget must be 0 or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>The one error field is used for all the fields. That is only right if they share their units.</source>
<translation type="unfinished" />
</message>
<message>
<source>The other rows, with their reason.</source>
<translation>Las demás filas, con su motivo.</translation>
</message>
<message>
<source>The output '{path}' would overwrite {label}. Choose another file name.</source>
<translation type="unfinished" />
</message>
<message>
<source>The outputs could not be put in place, nor the earlier files back. Those are in '{folders}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>The part of the variance that is due to the variogram.</source>
<translation>La parte de la varianza que se debe al variograma.</translation>
</message>
<message>
<source>The partial sills of variables 1 and 2 must be 0 or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>The plain dialog is used: {reason}</source>
<translation>Se usa el diálogo estándar: {reason}</translation>
</message>
<message>
<source>The plot '{name}' could not be drawn: {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>The plugin was unloaded after this was opened. Switch it on, and open this anew.</source>
<translation type="unfinished" />
</message>
<message>
<source>The points have no CRS. Set CRS, so that they line up with other layers.</source>
<translation type="unfinished" />
</message>
<message>
<source>The points in walking order</source>
<translation type="unfinished" />
</message>
<message>
<source>The points lie on a grid, so standard errors come from the differences between neighbours.</source>
<translation type="unfinished" />
</message>
<message>
<source>The points of Random pairs, with their values.</source>
<translation>Los puntos de Pares aleatorios, con sus valores.</translation>
</message>
<message>
<source>The points of a random design. Each counts once, also where two fell at one place.</source>
<translation>Los puntos de un muestreo aleatorio. Cada uno cuenta una vez, aunque dos hayan caído en el mismo lugar.</translation>
</message>
<message>
<source>The pooled variogram is used for {classes}: a variogram of their own needs {least} samples that vary.</source>
<translation type="unfinished" />
</message>
<message>
<source>The probabilities of every cell are calibrated, so that realisations keep the shares and the pattern.</source>
<translation type="unfinished" />
</message>
<message>
<source>The probabilities of {count} uncertain observations did not sum to 1, and were scaled.</source>
<translation type="unfinished" />
</message>
<message>
<source>The probability fields are not named after the classes, so they are taken in the order {classes}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The probability must lie between 0 and 1, such as 0.75.</source>
<translation type="unfinished" />
</message>
<message>
<source>The probability of exceedance needs a threshold. Fill in THRESHOLD.</source>
<translation type="unfinished" />
</message>
<message>
<source>The probability of finding each class at a distance from a given one, by the variogram alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>The probability of finding each class at a distance from a given one. Dots are the observed pairs, and lines the smoothed tables that are used. The kernel's bandwidth, chosen by cross-validation, is {bandwidth:g} on the scale of the root of distance over the longest lag.</source>
<translation type="unfinished" />
</message>
<message>
<source>The property of the survey.</source>
<translation>La propiedad del levantamiento.</translation>
</message>
<message>
<source>The property to map. Numbers may be stored as text.</source>
<translation>La propiedad que se mapea. Los números pueden estar guardados como texto.</translation>
</message>
<message>
<source>The quality of a map was worked out for sampling grids with the spacings below.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rank correlation is {pattern:.2f}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The raster map has over {limit:,} patches. Clip it, or remove the specks with Sieve.</source>
<translation type="unfinished" />
</message>
<message>
<source>The raster map is used, and not the polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rasters have no values within the field. Check the mask, and each CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rate is 0 everywhere. Check the rule, and that STEP suits the unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rates are rounded to steps of {step:g} {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The realisations</source>
<translation type="unfinished" />
</message>
<message>
<source>The realisations honour {kept:,} of the {count:,} samples, so their limits are wider than need be.</source>
<translation type="unfinished" />
</message>
<message>
<source>The realisations would take {size:,.0f} GB as one array. Ask for larger cells or fewer realisations, or use the plugin, which writes them to a file.</source>
<translation type="unfinished" />
</message>
<message>
<source>The realisations would take {size:,.0f} GB as one array. Give stack=False, or use larger cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>The reference mass to {depth:g} cm follows the mean of {whose}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The reference mass to {depth:g} cm is {mass:.1f} t/ha.</source>
<translation type="unfinished" />
</message>
<message>
<source>The report has no plots, because Matplotlib is missing. Install it in the Python that QGIS uses.</source>
<translation type="unfinished" />
</message>
<message>
<source>The revised units.</source>
<translation>Las unidades revisadas.</translation>
</message>
<message>
<source>The rule asks for {asked}, and these polygons take just that.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rule asks for {asked}, and these polygons take {share:.1%} less.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rule asks for {asked}, and these polygons take {share:.1%} more.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rule gives {count:,} different rates. Set a larger STEP.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rule is worked out every {size:g} {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rule uses {what}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The same property.</source>
<translation>La misma propiedad.</translation>
</message>
<message>
<source>The same seed and settings give the same result.</source>
<translation>La misma semilla y las mismas opciones dan el mismo resultado.</translation>
</message>
<message>
<source>The sampled area</source>
<translation>El área muestreada</translation>
</message>
<message>
<source>The sampled area has a margin, and leaves out empty corners and large gaps.</source>
<translation>El área muestreada tiene un margen y deja fuera las esquinas vacías y los grandes huecos.</translation>
</message>
<message>
<source>The samples add little to that: take more, or merge rare classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples are clustered, so neighbours are held out together, lest they flatter the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples are clustered, so others up to {radius} away were left out too. That makes each as hard to predict as a cell of the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples are too few or too far apart to fit a coregionalisation. Type one.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples are too few to show the spatial pattern. It is assumed to be spherical with a range of {reach:g}, half the polygons' mean width. Type a VARIOGRAM if you know better.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples contradict the areal values: {faults}. This map keeps those values all the same, so use residual kriging (residualkriging) instead, and check the units.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples contradict the components of {units}, and overrule them. Check that both use the same class names.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples cover {classes} unevenly, so mean_var is far too small there. Use error_var.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples differ from the trend by {bias:.3g} on average, and far from samples the map falls back on the trend. Check that the areal values have the samples' units.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples differ from the trend by {bias:.3g} on average.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples differ {factor:.2g} times more from the map than its error variances say, so the variances are too small. Clear that field, and the samples will tell the map's error.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples in zones are predicted better without each other, so they are left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples lie closer to each other than the map's cells do to them, so cross-validation also holds out their neighbours, up to {radius:.4g} away. Holding out each alone would give an RMSE of {alone:.3g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The samples' bounding box</source>
<translation>El rectángulo envolvente de las muestras</translation>
</message>
<message>
<source>The samples' residuals are moved to the centres of their cells, one to a cell: {kept:,} of {count:,} are used.</source>
<translation type="unfinished" />
</message>
<message>
<source>The second variable.</source>
<translation>La segunda variable.</translation>
</message>
<message>
<source>The share of close points must lie between 0 and 0.5, such as 0.1.</source>
<translation type="unfinished" />
</message>
<message>
<source>The share of each class in each map unit: in the legend, and as it is used, given any samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>The shift has no effect without the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>The shortest lag must be above 0, and below the longest.</source>
<translation type="unfinished" />
</message>
<message>
<source>The shortest range over the longest.</source>
<translation>El menor alcance dividido por el mayor.</translation>
</message>
<message>
<source>The soil map did not help by more than chance: {ground}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The soil map helped</source>
<translation>El mapa de suelos ayudó</translation>
</message>
<message>
<source>The soil map helped: every kriging without it is clearly worse.</source>
<translation type="unfinished" />
</message>
<message>
<source>The soil map may help: {name} uses it, and is clearly better.</source>
<translation type="unfinished" />
</message>
<message>
<source>The sound rows, as they were.</source>
<translation>Las filas válidas, tal como estaban.</translation>
</message>
<message>
<source>The spacing that you can afford is within the variogram's range.</source>
<translation>El espaciado que puede permitirse está dentro del alcance del variograma.</translation>
</message>
<message>
<source>The spacing to take is {spacing} {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The spatial pattern is unreliable: it rests on {count} samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>The spatial pattern is unreliable: {reason}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stack has several fields: {names}. Keep the bands of one, with GDAL's Rearrange bands.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stack has too many different values for classes. Set KIND to continuous.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stack holds</source>
<translation>La pila contiene</translation>
</message>
<message>
<source>The stack holds only the whole numbers {values}, and they are averaged. If they are class codes, set KIND to classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stack holds {kind}, so these are not written: {outputs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stack's {count} different values are taken as classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>The strata and their areas are taken from the fields 'stratum' and 'weight'.</source>
<translation type="unfinished" />
</message>
<message>
<source>The strata are the classes of the map.</source>
<translation>Los estratos son las clases del mapa.</translation>
</message>
<message>
<source>The table cannot be read ({reason}). Check its quotes.</source>
<translation type="unfinished" />
</message>
<message>
<source>The table has no header. Set X_FIELD and Y_FIELD to the numbers of their columns, such as 1 and 2.</source>
<translation type="unfinished" />
</message>
<message>
<source>The table is empty there. Check the file, the sheet and HEADER_ROW.</source>
<translation type="unfinished" />
</message>
<message>
<source>The table names another CRS than {crs}, which is used.</source>
<translation type="unfinished" />
</message>
<message>
<source>The target CRS is in degrees, which are no distances. Choose a projected CRS, or leave it empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>The targets are not used, because {output} is empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>The targets are not used. To predict there, run the algorithm of the best method.</source>
<translation type="unfinished" />
</message>
<message>
<source>The targets with &lt;field&gt;_pred, _var, _lower and _upper.</source>
<translation>Los objetivos con &lt;campo&gt;_pred, _var, _lower y _upper.</translation>
</message>
<message>
<source>The targets with class, p_max and a probability per class. For polygons these are shares of the area.</source>
<translation>Los objetivos con class, p_max y una probabilidad por clase. Para polígonos son fracciones del área.</translation>
</message>
<message>
<source>The targets with the fields pred, var, lower and upper; and median and p_exceed where they apply.</source>
<translation>Los objetivos con los campos pred, var, lower y upper; y median y p_exceed cuando corresponden.</translation>
</message>
<message>
<source>The task's grid has {columns:,} by {rows:,} cells of about {size:g} m.</source>
<translation type="unfinished" />
</message>
<message>
<source>The test for lack of fit gives F = {f:.3g} and p = {p:.2g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The total of {name} on {area} ha is {total}, a mean of {mean}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The trend explains the samples exactly, so there is nothing to krige. Check the covariates.</source>
<translation type="unfinished" />
</message>
<message>
<source>The trend's coefficients come from a seeded subset of {count:,} samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>The uncertain data did not fully settle. Give the variogram a nugget, or widen narrow intervals.</source>
<translation type="unfinished" />
</message>
<message>
<source>The values are nearly symmetric. The log transform is not needed.</source>
<translation type="unfinished" />
</message>
<message>
<source>The values are skewed to the left. The log transform would make that worse.</source>
<translation type="unfinished" />
</message>
<message>
<source>The values are those of map units, so half of the variance is taken to be a level per unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The values go from {a:.3g} to {b:.3g}, but a change without a step explains that well enough, so the transition is gradual.</source>
<translation type="unfinished" />
</message>
<message>
<source>The values step from {a:.3g} to {b:.3g}, but both levels occur in a zone {width:.4g} wide, more than the tolerance of {tolerance:.3g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The values step from {a:.3g} to {b:.3g}, with no sign that the line is off by more than the tolerance of {tolerance:.3g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The values step sharply from {a:.3g} to {b:.3g}, but {shift:.4g} beside the mapped line, more than the tolerance of {tolerance:.3g}. The line is shifted.</source>
<translation type="unfinished" />
</message>
<message>
<source>The values that are known only by a limit did not fully settle, so the map is less sure.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variance is that of blocks if there is a block size.</source>
<translation>La varianza es la de los bloques si hay un tamaño de bloque.</translation>
</message>
<message>
<source>The variance of the steps must be 0 or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram can be estimated well</source>
<translation>El variograma puede estimarse bien</translation>
</message>
<message>
<source>The variogram file comes from a newer version. Update the plugin.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram file was fitted in {fitted}, but this run measures in {used}. Choose a target CRS in {fitted}, or fit the variogram again.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram file was fitted on {fitted}, but this run uses {used}. Use the same transform and shift, or fit the variogram again.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram file was fitted to '{fitted}', not to '{field}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram has a model per class, but one model is needed here, such as {example}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram is unreliable: a lag has under 5 pairs.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram is unreliable: it is inferred from only {count} polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram is unreliable: it rests on {count} samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram is unreliable: its fit to the uncertain values did not settle. Give a variogram.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram is unreliable: too few lags to fit, so it is a rule of thumb.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram is unreliable: {reason}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram of each indicator, less its prior from any map and covariates, over its variance.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram of the property itself. When empty, it is fitted to the samples.</source>
<translation>El variograma de la propiedad misma. Si está vacío, se ajusta a las muestras.</translation>
</message>
<message>
<source>The variogram of the residuals needs a sill. Use a bounded model, such as Sph.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram was fitted again to suit its shortest lags, which lowers the RMSE by {gain:.0%}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variograms are {pooling}, which cross-validates best.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variograms differ, by a factor of up to {ratio:.1f}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variograms do not clearly differ.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variograms of variables 1 and 2 each need a partial sill above 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>The weights differ within the map's classes, so the points were not drawn from those.</source>
<translation type="unfinished" />
</message>
<message>
<source>The worker {worker} has {theirs}, and this machine has {ours}. Install the same on both.</source>
<translation type="unfinished" />
</message>
<message>
<source>The x column has north and south. Swap X_FIELD and Y_FIELD.</source>
<translation type="unfinished" />
</message>
<message>
<source>The zone of each cell, counted from 1.</source>
<translation>La zona de cada celda, contada desde 1.</translation>
</message>
<message>
<source>The zones explain at most {share:.0%} of a layer's variance. Treating them apart will gain little.</source>
<translation type="unfinished" />
</message>
<message>
<source>The zones with their mean, their total and their share over the threshold, each with limits.</source>
<translation>Las zonas con su media, su total y su proporción sobre el umbral, cada uno con límites.</translation>
</message>
<message>
<source>The zones with their mean, total and share over the threshold, or with each class's share.</source>
<translation>Las zonas con su media, total y proporción sobre el umbral, o con la proporción de cada clase.</translation>
</message>
<message>
<source>The {a} and {b} samples on its two sides are too few or too alike to judge it alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>The {name} estimator gives 0 at every lag, because most values are equal. Choose Matheron.</source>
<translation type="unfinished" />
</message>
<message>
<source>The {name} variogram describes the bulk of the values, not the extremes, so the kriging variance is too small on average: normal 90% limits held {share:.0%} of the samples in cross-validation. For skewed values, try the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>The {shape} term is not valid: {rule}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Their errors are pooled.</source>
<translation>Sus errores se combinan.</translation>
</message>
<message>
<source>Their measured field</source>
<translation>Su campo medido</translation>
</message>
<message>
<source>Their names, parted by semicolons.</source>
<translation>Sus nombres, separados por punto y coma.</translation>
</message>
<message>
<source>Their probability fields</source>
<translation>Sus campos de probabilidad</translation>
</message>
<message>
<source>Their standard error and relative precision.</source>
<translation>Su error estándar y su precisión relativa.</translation>
</message>
<message>
<source>Their stated error must hold whatever the model</source>
<translation>Su error declarado debe valer sea cual sea el modelo</translation>
</message>
<message>
<source>Their values do not look it. If the name is wrong, set DEPTH_UNIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>Their variances</source>
<translation>Sus varianzas</translation>
</message>
<message>
<source>Then Ldc and LDc are two classes.</source>
<translation>Entonces Ldc y LDc son dos clases.</translation>
</message>
<message>
<source>Then nothing is stored below their last horizon. Otherwise they get no stock there.</source>
<translation>Entonces no hay nada almacenado bajo su último horizonte. Si no, quedan sin reserva allí.</translation>
</message>
<message>
<source>There are many samples, so a seeded subset of their pairs is used.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are too few classes or samples to tell how much the map explains.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are too few lags to test the fit.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is a good soil map</source>
<translation>Hay un buen mapa de suelos</translation>
</message>
<message>
<source>There is a threshold for {unused}, which is not mapped. Name one of: {fields}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no class {names}, so that variogram is not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no column '{name}'. Correct DETECTION_LIMITS to name some of: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no column '{name}'. Correct TEXT_FIELDS.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no function '{name}'. Use one of: {known}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no map of {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no rule: the table RATES is empty, and so is FORMULA. Fill in one.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is nothing to map. Choose {input}, or a {map} with a {component_field}.</source>
<translation type="unfinished" />
</message>
<message>
<source>These are the first {count} zones. OUTPUT has all.</source>
<translation type="unfinished" />
</message>
<message>
<source>These classes do not meet on the map, so their line is not used: {pairs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>These points cannot tell it from {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>They are never converted.</source>
<translation>Nunca se convierten.</translation>
</message>
<message>
<source>They are used as such.</source>
<translation type="unfinished" />
</message>
<message>
<source>They explain {share:.0%} of the variance of {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>They have error variances, so they are kept apart, which may flatter the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>They lie beside another, to show the variogram at short distances. For a first survey, take 0.1.</source>
<translation>Quedan junto a otro, para mostrar el variograma a distancias cortas. Para un primer levantamiento, tome 0.1.</translation>
</message>
<message>
<source>They look like {unit}: convert them, with {conversion}.</source>
<translation type="unfinished" />
</message>
<message>
<source>They may be noise: the map of {names} is no better than the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>They show the kind of pattern only, and say nothing of any one place.</source>
<translation type="unfinished" />
</message>
<message>
<source>They stay where they are.</source>
<translation>Se quedan donde están.</translation>
</message>
<message>
<source>Thickness-weighted mean</source>
<translation>Media ponderada por el espesor</translation>
</message>
<message>
<source>This QGIS cannot read XLS files. Save the table as XLSX or CSV.</source>
<translation type="unfinished" />
</message>
<message>
<source>This bracket is never closed.</source>
<translation type="unfinished" />
</message>
<message>
<source>This bracket was never opened.</source>
<translation type="unfinished" />
</message>
<message>
<source>This is not a whole variogram file. Save one with the Variogram algorithm.</source>
<translation type="unfinished" />
</message>
<message>
<source>This method</source>
<translation type="unfinished" />
</message>
<message>
<source>This method has no steps, so the term Step of the variogram is not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>This method takes them for measured values, which biases it. Map soil properties (automatickriging) uses them as limits.</source>
<translation type="unfinished" />
</message>
<message>
<source>This quote is never closed.</source>
<translation type="unfinished" />
</message>
<message>
<source>This run needs about {needed:,.1f} GB of memory, and the computer has {installed:,.1f} GB. Use larger cells, a smaller extent or fewer neighbours.</source>
<translation type="unfinished" />
</message>
<message>
<source>This run needs up to about {memory:.1f} GB of memory and {disk:,.0f} MB of disk space.</source>
<translation type="unfinished" />
</message>
<message>
<source>This run used the log transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>Those cells are left out of all summaries.</source>
<translation type="unfinished" />
</message>
<message>
<source>Those from cross-validation allow for skew, outliers and parts that vary more. Automatic takes them if the variogram is fitted in this run and there are at least 20 samples.</source>
<translation>Los de la validación cruzada tienen en cuenta la asimetría, los valores atípicos y las partes que varían más. El automático los usa si el variograma se ajusta en esta ejecución y hay al menos 20 muestras.</translation>
</message>
<message>
<source>Three bands that sum to 1: the weight of the samples, of the cell's own area, and of the other areas.</source>
<translation>Tres bandas que suman 1: el peso de las muestras, del área de la propia celda y de las demás áreas.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Umbral</translation>
</message>
<message>
<source>Threshold of each field</source>
<translation>Umbral de cada campo</translation>
</message>
<message>
<source>Thresholds, for a numeric field</source>
<translation>Umbrales, para un campo numérico</translation>
</message>
<message>
<source>To choose the column, name the qualifiers after it, as in Pb_flag.</source>
<translation type="unfinished" />
</message>
<message>
<source>To draw each class apart, give 'polygons' and their 'classes'.</source>
<translation type="unfinished" />
</message>
<message>
<source>To estimate the standard deviations from instead.</source>
<translation>Para estimar con ella las desviaciones estándar.</translation>
</message>
<message>
<source>To map only a part, give a MASK or an EXTENT.</source>
<translation type="unfinished" />
</message>
<message>
<source>To suit the dense plots too, the nugget was changed from {plain:.3g} to {nugget:.3g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>To {depth:g} cm it is lowered to {share:.1%} of that mean, since '{name}' holds no more.</source>
<translation type="unfinished" />
</message>
<message>
<source>Tolerance</source>
<translation>Tolerancia</translation>
</message>
<message>
<source>Too few of its samples lie at or near those of {names} to tell their correlation, so it is drawn apart. Measure them at the same places.</source>
<translation type="unfinished" />
</message>
<message>
<source>Too few samples differ in value to fit a variogram.</source>
<translation type="unfinished" />
</message>
<message>
<source>Too few samples lie in {classes} to tell the level there, so it stays near the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Too few samples lie on one side of {threshold:g} to judge the chance of exceeding it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Too few samples lie on the map to tell its error. Give an areal error variance field.</source>
<translation type="unfinished" />
</message>
<message>
<source>Too few samples to judge the map: take more before you act on it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Top field</source>
<translation>Campo del límite superior del horizonte</translation>
</message>
<message>
<source>Total</source>
<translation type="unfinished" />
</message>
<message>
<source>Total change</source>
<translation type="unfinished" />
</message>
<message>
<source>Totals and shares (automatic simulation)</source>
<translation>Totales y proporciones (simulación automática)</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformación</translation>
</message>
<message>
<source>Transform of the second variable</source>
<translation>Transformación de la segunda variable</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendencia</translation>
</message>
<message>
<source>Triangular</source>
<translation>Triangular</translation>
</message>
<message>
<source>Tries every method that your layers allow at points that it has not seen. It maps with automatic kriging, unless another kriging is clearly better. The report says why that one was chosen, which others tie with it, and whether the soil map helped.</source>
<translation>Prueba todos los métodos que sus capas permiten en puntos que no han visto. Mapea con el kriging automático, salvo que otro kriging sea claramente mejor. El informe dice por qué se eligió ese, cuáles empatan con él y si el mapa de suelos ayudó.</translation>
</message>
<message>
<source>Turns a map with one value per polygon or class, or a coarse raster, into a fine map that keeps the mean of every area. Use it when those values are all that you have. Samples, if given, serve only to fit the variogram; without them it is inferred from the areal values.</source>
<translation>Convierte un mapa con un valor por polígono o clase, o un ráster grueso, en un mapa fino que conserva la media de cada área. Úselo cuando esos valores son todo lo que tiene. Las muestras, si las hay, solo sirven para ajustar el variograma; sin ellas se infiere de los valores de área.</translation>
</message>
<message>
<source>Turns a row per horizon into a point per profile, with each property at standard or chosen depths. Use it before mapping, since horizons lie at other depths in every profile. A depth that a profile does not reach is left empty.</source>
<translation>Convierte una fila por horizonte en un punto por perfil, con cada propiedad a profundidades estándar o elegidas. Úselo antes de mapear, pues los horizontes están a otras profundidades en cada perfil. Una profundidad que el perfil no alcanza queda vacía.</translation>
</message>
<message>
<source>Turns a stack of realisations into a mean, limits and probabilities for each cell, and for each zone. Use it on the output of a simulation, or on the results of a model that you ran on every realisation. For zones it gives what kriging cannot: the whole distribution of a zone's mean or of its class shares.</source>
<translation>Convierte una pila de realizaciones en media, límites y probabilidades para cada celda y cada zona. Úselo con la salida de una simulación, o con los resultados de un modelo ejecutado en cada realización. Para zonas da lo que el kriging no puede: toda la distribución de la media de una zona o de las fracciones de sus clases.</translation>
</message>
<message>
<source>Turns maps and your own rule into rates that a spreader, sprayer or drill can follow. The rule is a formula or a table over rasters, or a field of zones. It writes polygons and an ISOXML task for the terminal, and says how much of the product is needed.</source>
<translation>Convierte mapas y su propia regla en dosis que una abonadora, pulverizadora o sembradora puede seguir. La regla es una fórmula o una tabla sobre rásteres, o un campo de zonas. Escribe polígonos y una tarea ISOXML para el terminal, y dice cuánto producto se necesita.</translation>
</message>
<message>
<source>Turns the content, bulk density and stones of horizons into a stock in t/ha for each profile. To compare dates, use an equivalent soil mass, which compaction does not change. A profile that is too shallow, or lacks a density, gets no stock.</source>
<translation>Convierte el contenido, la densidad aparente y las piedras de los horizontes en una reserva en t/ha para cada perfil. Para comparar fechas, use una masa equivalente de suelo, que la compactación no altera. Un perfil demasiado somero, o sin densidad, queda sin reserva.</translation>
</message>
<message>
<source>Two points a pair, with pair, lag, direction, stratum and weight.</source>
<translation>Dos puntos por par, con pair, lag, direction, stratum y weight.</translation>
</message>
<message>
<source>Two rows of RATES have the same upper limit. Keep one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-point probabilities</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-point probabilities of the realisations</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-point tables</source>
<translation type="unfinished" />
</message>
<message>
<source>Type</source>
<translation type="unfinished" />
</message>
<message>
<source>UNITS has several units without a field. Write one unit, or such as: Pb=mg/kg; clay=%</source>
<translation type="unfinished" />
</message>
<message>
<source>UNITS names {unused}, which is not among the mapped fields: {fields}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Uncertain observations</source>
<translation>Observaciones inciertas</translation>
</message>
<message>
<source>Uncertainty zones</source>
<translation>Zonas de incertidumbre</translation>
</message>
<message>
<source>Uncertainty zones up to {tolerance:.4g} wide are neglected.</source>
<translation type="unfinished" />
</message>
<message>
<source>Under 2 samples have a value on every map. Check the maps' extent and CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Under 2 samples lie in the strata. Check the CRS of both layers.</source>
<translation type="unfinished" />
</message>
<message>
<source>Under 3 points have a prediction by every method. Check that the layers overlap.</source>
<translation type="unfinished" />
</message>
<message>
<source>Under 3 validation points have a value and lie apart from the samples. Clear VALIDATION to use folds.</source>
<translation type="unfinished" />
</message>
<message>
<source>Under two points go to {strata}, too few for a standard error. Near-optimum allocation avoids that.</source>
<translation type="unfinished" />
</message>
<message>
<source>Under two samples lie in {classes}, so methods fall back on all samples there.</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit of the content</source>
<translation>Unidad del contenido</translation>
</message>
<message>
<source>Unit of the rates</source>
<translation>Unidad de las dosis</translation>
</message>
<message>
<source>Unit of the stones</source>
<translation>Unidad de las piedras</translation>
</message>
<message>
<source>Unit of top and bottom</source>
<translation>Unidad de los límites superior e inferior</translation>
</message>
<message>
<source>Units</source>
<translation>Unidades</translation>
</message>
<message>
<source>Units that are not soil</source>
<translation>Unidades que no son suelo</translation>
</message>
<message>
<source>Universal kriging</source>
<translation>Kriging universal</translation>
</message>
<message>
<source>Unpack it onto the terminal's USB stick.</source>
<translation>Descomprímala en la memoria USB del terminal.</translation>
</message>
<message>
<source>Up to and with {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>Upper confidence limit</source>
<translation>Límite de confianza superior</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Límite superior</translation>
</message>
<message>
<source>Upper limit at points</source>
<translation type="unfinished" />
</message>
<message>
<source>Upper limit at points, at most</source>
<translation>Límite superior en puntos, como máximo</translation>
</message>
<message>
<source>Upper limit field</source>
<translation>Campo del límite superior</translation>
</message>
<message>
<source>Upper limit for blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>Upper limit for blocks, at most</source>
<translation>Límite superior para bloques, como máximo</translation>
</message>
<message>
<source>Upper limit of the block's median</source>
<translation>Límite superior de la mediana del bloque</translation>
</message>
<message>
<source>Use smaller cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use the probabilities, since the likeliest class hides the other components.</source>
<translation type="unfinished" />
</message>
<message>
<source>Used</source>
<translation>Usadas</translation>
</message>
<message>
<source>Used instead of the polygons. Either map may have its own legend, and may cover part of the area.</source>
<translation>Se usa en vez de los polígonos. Cualquiera de los mapas puede tener su propia leyenda y cubrir parte del área.</translation>
</message>
<message>
<source>Used the {count} samples in uncertainty zones: {moved} of them belong across the mapped line. They show the course of {lines} lines.</source>
<translation type="unfinished" />
</message>
<message>
<source>Validation</source>
<translation type="unfinished" />
</message>
<message>
<source>Validation points</source>
<translation>Puntos de validación</translation>
</message>
<message>
<source>Validation: </source>
<translation type="unfinished" />
</message>
<message>
<source>Value</source>
<translation type="unfinished" />
</message>
<message>
<source>Variance</source>
<translation>Varianza</translation>
</message>
<message>
<source>Variance at points</source>
<translation type="unfinished" />
</message>
<message>
<source>Variance explained (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Variance of blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>Variogram</source>
<translation>Variograma</translation>
</message>
<message>
<source>Variogram explorer</source>
<translation>Explorador de variogramas</translation>
</message>
<message>
<source>Variogram file</source>
<translation>Archivo de variograma</translation>
</message>
<message>
<source>Variogram for the area-to-point trend</source>
<translation>Variograma de la tendencia de área a punto</translation>
</message>
<message>
<source>Variogram from pairs</source>
<translation>Variograma de pares</translation>
</message>
<message>
<source>Variogram model</source>
<translation>Modelo de variograma</translation>
</message>
<message>
<source>Variogram model (empty: fit automatically)</source>
<translation>Modelo de variograma (vacío: ajuste automático)</translation>
</message>
<message>
<source>Variogram model used</source>
<translation>Modelo de variograma usado</translation>
</message>
<message>
<source>Variogram of the pairs</source>
<translation type="unfinished" />
</message>
<message>
<source>Variogram of the residuals</source>
<translation type="unfinished" />
</message>
<message>
<source>Variogram of the trend</source>
<translation>Variograma de la tendencia</translation>
</message>
<message>
<source>Variograms</source>
<translation>Variogramas</translation>
</message>
<message>
<source>Variograms of classes drawn apart</source>
<translation>Variogramas de las clases simuladas por separado</translation>
</message>
<message>
<source>Variograms within classes</source>
<translation type="unfinished" />
</message>
<message>
<source>Verdict</source>
<translation type="unfinished" />
</message>
<message>
<source>Warnings</source>
<translation type="unfinished" />
</message>
<message>
<source>Weak: only the broad pattern can be trusted, so more samples or covariates would help.</source>
<translation type="unfinished" />
</message>
<message>
<source>Web Mercator stretches distances. Leave the target CRS empty to get a local one.</source>
<translation type="unfinished" />
</message>
<message>
<source>What helped</source>
<translation type="unfinished" />
</message>
<message>
<source>What other designs of this size would have given. Relative precision is the variance of simple random sampling over theirs.</source>
<translation type="unfinished" />
</message>
<message>
<source>What parts the cells of a text file.</source>
<translation>Lo que separa las celdas de un archivo de texto.</translation>
</message>
<message>
<source>What revision alone would say of each polygon.</source>
<translation>Lo que la revisión sola diría de cada polígono.</translation>
</message>
<message>
<source>What that measure must meet, such as a lower limit of 0.75 with logs.</source>
<translation>Lo que esa medida debe cumplir, como un límite inferior de 0.75 con logaritmos.</translation>
</message>
<message>
<source>What the map and the neighbours both say counts once. The exponents are {found}, not {published}.</source>
<translation type="unfinished" />
</message>
<message>
<source>What was done</source>
<translation type="unfinished" />
</message>
<message>
<source>What you would spread otherwise.</source>
<translation>Lo que aplicaría de otro modo.</translation>
</message>
<message>
<source>When empty, 0.5% of the longest.</source>
<translation>Si está vacío, el 0,5 % de la mayor.</translation>
</message>
<message>
<source>When empty, 15 lags, and finer ones near 0 where pairs allow.</source>
<translation>Si está vacío, 15 intervalos, y más finos cerca de 0 donde haya pares suficientes.</translation>
</message>
<message>
<source>When empty, 2 m, or more in a large field.</source>
<translation>Si está vacío, 2 m, o más en un lote grande.</translation>
</message>
<message>
<source>When empty, 2 to 8 by the elbow index.</source>
<translation>Si está vacío, de 2 a 8 según el índice del codo.</translation>
</message>
<message>
<source>When empty, 24 earlier cells, and samples as in kriging. 0 means all samples.</source>
<translation>Si está vacío, 24 celdas anteriores, y muestras como en el kriging. 0 significa todas las muestras.</translation>
</message>
<message>
<source>When empty, 64, or enough to cover the block.</source>
<translation>Si está vacío, 64, o las suficientes para cubrir el bloque.</translation>
</message>
<message>
<source>When empty, a quarter of the area's diagonal.</source>
<translation>Si está vacío, un cuarto de la diagonal del área.</translation>
</message>
<message>
<source>When empty, a third of the samples' diagonal.</source>
<translation>Si está vacío, un tercio de la diagonal de las muestras.</translation>
</message>
<message>
<source>When empty, all of up to 150 samples, and otherwise 20.</source>
<translation>Si está vacío, todas hasta 150 muestras; si no, 20.</translation>
</message>
<message>
<source>When empty, all samples are used if there are at most 500, and otherwise the nearest 32.</source>
<translation>Si está vacío, se usan todas las muestras si son 500 como máximo; si no, las 32 más cercanas.</translation>
</message>
<message>
<source>When empty, each polygon is a domain.</source>
<translation>Si está vacío, cada polígono es un dominio.</translation>
</message>
<message>
<source>When empty, it is detected.</source>
<translation>Si está vacío, se detecta.</translation>
</message>
<message>
<source>When empty, that of an EPSG column or in the coordinates' names, or WGS 84 for longitude and latitude, and otherwise none.</source>
<translation>Si está vacío, el de una columna EPSG o de los nombres de las coordenadas, o WGS 84 para longitud y latitud; si no, ninguno.</translation>
</message>
<message>
<source>When empty, that of the finest layer.</source>
<translation>Si está vacío, el de la capa más fina.</translation>
</message>
<message>
<source>When empty, the classes of the old map.</source>
<translation>Si está vacío, las clases del mapa antiguo.</translation>
</message>
<message>
<source>When empty, the first that has coordinates.</source>
<translation>Si está vacío, la primera que tenga coordenadas.</translation>
</message>
<message>
<source>When empty, the mean rate.</source>
<translation>Si está vacía, la dosis media.</translation>
</message>
<message>
<source>When empty, the one with the name of the samples' field.</source>
<translation>Si está vacío, el que tiene el nombre del campo de las muestras.</translation>
</message>
<message>
<source>When empty, the rows at one place are one profile.</source>
<translation>Si está vacío, las filas de un mismo lugar forman un perfil.</translation>
</message>
<message>
<source>When empty, the sample is a simple random one.</source>
<translation>Si está vacío, la muestra es aleatoria simple.</translation>
</message>
<message>
<source>When empty, the samples are held out in folds.</source>
<translation>Si está vacío, las muestras se excluyen por particiones.</translation>
</message>
<message>
<source>When empty, there are none.</source>
<translation>Si está vacío, no hay ninguna.</translation>
</message>
<message>
<source>When empty, twice the cost of the revision.</source>
<translation>Si está vacío, el doble del costo de la revisión.</translation>
</message>
<message>
<source>When empty, {default}.</source>
<translation>Si está vacío, {default}.</translation>
</message>
<message>
<source>When used, each goes to its likelier side, and together they show where the line really runs. Automatic uses them unless cross-validation is clearly against it.</source>
<translation>Si se usan, cada una va a su lado más probable, y juntas muestran por dónde pasa de verdad la línea. El automático las usa salvo que la validación cruzada esté claramente en contra.</translation>
</message>
<message>
<source>Where a covariate lies beyond its range at the samples, or has no value, the map is less sure than cross-validation says. More samples there would help most.</source>
<translation type="unfinished" />
</message>
<message>
<source>Where a polygon is repeated for each of its components: their classes. Samples are then optional.</source>
<translation>Cuando un polígono se repite para cada uno de sus componentes: sus clases. Las muestras son entonces opcionales.</translation>
</message>
<message>
<source>Where a polygon is repeated for each of its components: their shares, in any unit.</source>
<translation>Cuando un polígono se repite para cada uno de sus componentes: sus proporciones, en cualquier unidad.</translation>
</message>
<message>
<source>Where areas overlap, a cell counts towards the mean of each.</source>
<translation type="unfinished" />
</message>
<message>
<source>Where no class is clearly the likeliest, use the probabilities.</source>
<translation type="unfinished" />
</message>
<message>
<source>Where the errors below are close, take the one that is easier to do.</source>
<translation type="unfinished" />
</message>
<message>
<source>Whether the soil map helps is not known, since the methods to compare did not run.</source>
<translation type="unfinished" />
</message>
<message>
<source>Which survey a sample is of, such as its year.</source>
<translation>A qué muestreo pertenece una muestra, como su año.</translation>
</message>
<message>
<source>Widest digitising gap</source>
<translation>Mayor hueco de digitalización</translation>
</message>
<message>
<source>Widest spacing that meets the target</source>
<translation>Mayor espaciado que cumple la meta</translation>
</message>
<message>
<source>Wins by RMSE</source>
<translation type="unfinished" />
</message>
<message>
<source>Wins by absolute error</source>
<translation type="unfinished" />
</message>
<message>
<source>Wins by side</source>
<translation type="unfinished" />
</message>
<message>
<source>Wins by θ</source>
<translation type="unfinished" />
</message>
<message>
<source>With a trend it is of the residuals.</source>
<translation>Con una tendencia, es de los residuos.</translation>
</message>
<message>
<source>With covariates</source>
<translation type="unfinished" />
</message>
<message>
<source>With more, limits depend less on the seed.</source>
<translation>Con más, los límites dependen menos de la semilla.</translation>
</message>
<message>
<source>With neither kriging nor a good map, local estimates will be poor: the aim and the means do not match.</source>
<translation type="unfinished" />
</message>
<message>
<source>With one standard error</source>
<translation type="unfinished" />
</message>
<message>
<source>With so few realisations the limits are rough. Draw 100 or more before you act on them.</source>
<translation type="unfinished" />
</message>
<message>
<source>With so few samples, the variograms need a sill. Use bounded models.</source>
<translation type="unfinished" />
</message>
<message>
<source>With so few, limits and probabilities are rough.</source>
<translation type="unfinished" />
</message>
<message>
<source>With the new points</source>
<translation type="unfinished" />
</message>
<message>
<source>With their stratum, as weight the area that each stands for, the design, and the stratum's area.</source>
<translation>Con su estrato, como peso el área que representa cada uno, el diseño y el área del estrato.</translation>
</message>
<message>
<source>With {level:.0%} confidence it lies between {lower} and {upper}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Within each class, outside zones</source>
<translation type="unfinished" />
</message>
<message>
<source>Within limits</source>
<translation type="unfinished" />
</message>
<message>
<source>Within {level:.0%} limits</source>
<translation type="unfinished" />
</message>
<message>
<source>Without STONES_FIELD, the soil is taken to have no stones.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without a class field, polygons with equal values form a class.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without a nugget this variogram is unstable for samples as close as {distance:.3g}. Stabilised with a nugget of {nugget:.3g}, the smallest that cross-validates well.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without an areal field, the areal values are the samples' class means, with their variances.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without covariates</source>
<translation type="unfinished" />
</message>
<message>
<source>Without mask, map or extent, cover</source>
<translation>Sin máscara, mapa ni extensión, cubrir</translation>
</message>
<message>
<source>Without samples the map cannot be checked, and it does not say where in a unit each component lies.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without samples the map cannot be checked, and it is smoother than the soil.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without samples to estimate the mean from, the variogram needs a sill. Use a bounded model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without samples to honour, {classes} needs a variogram with a sill. Use a bounded model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without samples, give a variogram and an extent or a mask, and no trend or normal scores. Or give samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without standard deviations or a pilot sample, all strata are taken to vary alike.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without strata, the points are taken to be a simple random sample.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without the remedies that the report otherwise lists, such as for dense plots or for narrow limits.</source>
<translation>Sin las correcciones que el informe enumera en otro caso, como las de parcelas densas o límites estrechos.</translation>
</message>
<message>
<source>Without {field}, components have equal shares.</source>
<translation type="unfinished" />
</message>
<message>
<source>Worked out in each possible map, such as carbon * density * 30. When empty, each field is kept.</source>
<translation>Se calcula en cada mapa posible, como carbon * density * 30. Si está vacía, se conserva cada campo.</translation>
</message>
<message>
<source>Write numbers with a decimal point, and put a space after a comma.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write the scheduler's address like tcp://host:8786, or leave it empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write {parameter} as numbers with decimal points, such as: 0.8, 1.5, 3.</source>
<translation type="unfinished" />
</message>
<message>
<source>Wrote {count:,} profiles.</source>
<translation type="unfinished" />
</message>
<message>
<source>X column</source>
<translation>Columna X</translation>
</message>
<message>
<source>Y column</source>
<translation>Columna Y</translation>
</message>
<message>
<source>You need {amount} of {product} for {area}, at {lowest} to {highest} {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>You need {amount} of {product} for {area}, at {lowest} {unit} everywhere.</source>
<translation type="unfinished" />
</message>
<message>
<source>You want values at points, or the means of many blocks</source>
<translation>Quiere valores en puntos, o las medias de muchos bloques</translation>
</message>
<message>
<source>Yours</source>
<translation type="unfinished" />
</message>
<message>
<source>Zone</source>
<translation type="unfinished" />
</message>
<message>
<source>Zone from ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Zone to</source>
<translation type="unfinished" />
</message>
<message>
<source>Zone {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>Zones</source>
<translation>Zonas</translation>
</message>
<message>
<source>Zones as a raster</source>
<translation>Zonas como ráster</translation>
</message>
<message>
<source>Zones with rates</source>
<translation>Zonas con dosis</translation>
</message>
<message>
<source>Zones {zones} lie beyond the reach of the samples, by those shares. Their totals are guesswork there.</source>
<translation type="unfinished" />
</message>
<message>
<source>a chance of exceedance of {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>a fall</source>
<translation type="unfinished" />
</message>
<message>
<source>a horizon has no '{field}'</source>
<translation type="unfinished" />
</message>
<message>
<source>a monotone curve that keeps each horizon's mean</source>
<translation type="unfinished" />
</message>
<message>
<source>a partial sill must be 0 or more</source>
<translation type="unfinished" />
</message>
<message>
<source>a range must be more than 0</source>
<translation type="unfinished" />
</message>
<message>
<source>a rise</source>
<translation type="unfinished" />
</message>
<message>
<source>a thickness-weighted mean</source>
<translation type="unfinished" />
</message>
<message>
<source>acres</source>
<translation type="unfinished" />
</message>
<message>
<source>adding up their layers</source>
<translation type="unfinished" />
</message>
<message>
<source>all areas</source>
<translation type="unfinished" />
</message>
<message>
<source>all profiles</source>
<translation type="unfinished" />
</message>
<message>
<source>all samples</source>
<translation type="unfinished" />
</message>
<message>
<source>always naming the commonest</source>
<translation type="unfinished" />
</message>
<message>
<source>an angle must be a number of degrees</source>
<translation type="unfinished" />
</message>
<message>
<source>an equal-area spline</source>
<translation type="unfinished" />
</message>
<message>
<source>anisotropy needs both an angle and a ratio, and decimals need a point</source>
<translation type="unfinished" />
</message>
<message>
<source>are above a limit, as '{name}' says.</source>
<translation type="unfinished" />
</message>
<message>
<source>are above the limit that they state.</source>
<translation type="unfinished" />
</message>
<message>
<source>are ambiguous, and were read as not detected: below a limit. If they mean not determined, add the mark to MISSING.</source>
<translation type="unfinished" />
</message>
<message>
<source>are ambiguous, and were read as not determined: no value. If they mean not detected, give the limit in DETECTION_LIMITS.</source>
<translation type="unfinished" />
</message>
<message>
<source>are an open bottom, which is left empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>are below a limit that is not stated. It was taken to be {limit:g}, the lowest value or limit there. Give the true one in DETECTION_LIMITS.</source>
<translation type="unfinished" />
</message>
<message>
<source>are below a limit, as '{name}' says.</source>
<translation type="unfinished" />
</message>
<message>
<source>are below a limit, as NEGATIVE_IS_LIMIT says.</source>
<translation type="unfinished" />
</message>
<message>
<source>are below the limit that they state.</source>
<translation type="unfinished" />
</message>
<message>
<source>are below their limit in '{name}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>are below {limit:g}, the limit that is given for them.</source>
<translation type="unfinished" />
</message>
<message>
<source>are errors of a spreadsheet, and no value.</source>
<translation type="unfinished" />
</message>
<message>
<source>are estimates, as '{name}' says, and keep their value.</source>
<translation type="unfinished" />
</message>
<message>
<source>are less than '{name}', and keep their value.</source>
<translation type="unfinished" />
</message>
<message>
<source>are no depth, and are left empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>are no range, and got no top or bottom.</source>
<translation type="unfinished" />
</message>
<message>
<source>are no value, as MISSING says.</source>
<translation type="unfinished" />
</message>
<message>
<source>are no value, since such a property has no limit. If it has, give it in DETECTION_LIMITS.</source>
<translation type="unfinished" />
</message>
<message>
<source>are no value.</source>
<translation type="unfinished" />
</message>
<message>
<source>are ranges of depth.</source>
<translation type="unfinished" />
</message>
<message>
<source>are ranges.</source>
<translation type="unfinished" />
</message>
<message>
<source>area</source>
<translation type="unfinished" />
</message>
<message>
<source>best</source>
<translation type="unfinished" />
</message>
<message>
<source>between fixed depths</source>
<translation type="unfinished" />
</message>
<message>
<source>beyond</source>
<translation type="unfinished" />
</message>
<message>
<source>blocks of {size:g}</source>
<translation type="unfinished" />
</message>
<message>
<source>centimetres</source>
<translation type="unfinished" />
</message>
<message>
<source>classes</source>
<translation type="unfinished" />
</message>
<message>
<source>constant</source>
<translation type="unfinished" />
</message>
<message>
<source>continuous values</source>
<translation type="unfinished" />
</message>
<message>
<source>dates</source>
<translation type="unfinished" />
</message>
<message>
<source>depths</source>
<translation type="unfinished" />
</message>
<message>
<source>depths or dates</source>
<translation type="unfinished" />
</message>
<message>
<source>design-based estimation</source>
<translation type="unfinished" />
</message>
<message>
<source>each area and those next to it</source>
<translation type="unfinished" />
</message>
<message>
<source>each area's first- and second-order neighbours</source>
<translation type="unfinished" />
</message>
<message>
<source>expected a class name, a colon and a model</source>
<translation type="unfinished" />
</message>
<message>
<source>expected a partial sill and a shape</source>
<translation type="unfinished" />
</message>
<message>
<source>expected numbers between the brackets</source>
<translation type="unfinished" />
</message>
<message>
<source>from {first} to {last}</source>
<translation type="unfinished" />
</message>
<message>
<source>have an open bottom, which is left empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>have the flag J for an estimate, and keep their value.</source>
<translation type="unfinished" />
</message>
<message>
<source>in an equivalent soil mass</source>
<translation type="unfinished" />
</message>
<message>
<source>it ends above {depth:g} cm</source>
<translation type="unfinished" />
</message>
<message>
<source>it has no place</source>
<translation type="unfinished" />
</message>
<message>
<source>it is a folder, a device or a read-only file</source>
<translation type="unfinished" />
</message>
<message>
<source>it is not a file, and has no grid of its own or too large a one</source>
<translation type="unfinished" />
</message>
<message>
<source>it is not sampled deep enough to hold the reference mass</source>
<translation type="unfinished" />
</message>
<message>
<source>it is the same at all samples</source>
<translation type="unfinished" />
</message>
<message>
<source>it repeats another</source>
<translation type="unfinished" />
</message>
<message>
<source>it rests on {count} samples</source>
<translation type="unfinished" />
</message>
<message>
<source>it rests on {count} samples, where 100 or more are advisable</source>
<translation type="unfinished" />
</message>
<message>
<source>it spans too little of any of the depths</source>
<translation type="unfinished" />
</message>
<message>
<source>its horizons leave a gap</source>
<translation type="unfinished" />
</message>
<message>
<source>its last horizon is soil of unknown thickness</source>
<translation type="unfinished" />
</message>
<message>
<source>its partial sills are all 0</source>
<translation type="unfinished" />
</message>
<message>
<source>its rows lie at several places, so its name is not its own</source>
<translation type="unfinished" />
</message>
<message>
<source>kappa must be above 0 and at most 20</source>
<translation type="unfinished" />
</message>
<message>
<source>lie above the surface, and got a negative top.</source>
<translation type="unfinished" />
</message>
<message>
<source>lines</source>
<translation type="unfinished" />
</message>
<message>
<source>logs of the values</source>
<translation type="unfinished" />
</message>
<message>
<source>logs of value + {shift:g}</source>
<translation type="unfinished" />
</message>
<message>
<source>look like a code for no value, and stay as they are. Add it to MISSING.</source>
<translation type="unfinished" />
</message>
<message>
<source>look like detection limits, but stay negative. If -10 means &lt;10, set NEGATIVE_IS_LIMIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>metres</source>
<translation type="unfinished" />
</message>
<message>
<source>millimetres</source>
<translation type="unfinished" />
</message>
<message>
<source>model-assisted kriging</source>
<translation type="unfinished" />
</message>
<message>
<source>model-based kriging</source>
<translation type="unfinished" />
</message>
<message>
<source>most samples have no value of it</source>
<translation type="unfinished" />
</message>
<message>
<source>nearby samples</source>
<translation type="unfinished" />
</message>
<message>
<source>no CRS</source>
<translation type="unfinished" />
</message>
<message>
<source>no horizon has both depths</source>
<translation type="unfinished" />
</message>
<message>
<source>no horizon has both depths and a value</source>
<translation type="unfinished" />
</message>
<message>
<source>no method with it is clearly better</source>
<translation type="unfinished" />
</message>
<message>
<source>no value</source>
<translation type="unfinished" />
</message>
<message>
<source>no worker answers</source>
<translation type="unfinished" />
</message>
<message>
<source>none</source>
<translation type="unfinished" />
</message>
<message>
<source>normal scores</source>
<translation type="unfinished" />
</message>
<message>
<source>off the map</source>
<translation type="unfinished" />
</message>
<message>
<source>one realisation of {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>points</source>
<translation type="unfinished" />
</message>
<message>
<source>polygons</source>
<translation type="unfinished" />
</message>
<message>
<source>pooled</source>
<translation type="unfinished" />
</message>
<message>
<source>pooled and standardised</source>
<translation type="unfinished" />
</message>
<message>
<source>sample means</source>
<translation type="unfinished" />
</message>
<message>
<source>seeds/ha</source>
<translation>semillas/ha</translation>
</message>
<message>
<source>seem to be below a limit, but none is known, so no method can use them. Set DETECTION_LIMITS.</source>
<translation type="unfinished" />
</message>
<message>
<source>separate</source>
<translation type="unfinished" />
</message>
<message>
<source>spaces</source>
<translation type="unfinished" />
</message>
<message>
<source>start at the surface.</source>
<translation type="unfinished" />
</message>
<message>
<source>stay negative in spite of NEGATIVE_IS_LIMIT, since {reason} shows a signed property. If it is none, name it in DETECTION_LIMITS.</source>
<translation type="unfinished" />
</message>
<message>
<source>tab</source>
<translation type="unfinished" />
</message>
<message>
<source>that class already has a model</source>
<translation type="unfinished" />
</message>
<message>
<source>the anisotropy ratio is shortest over longest range: above 0 and at most 1</source>
<translation type="unfinished" />
</message>
<message>
<source>the chance that {name} is over {level}</source>
<translation type="unfinished" />
</message>
<message>
<source>the change in {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>the column's name</source>
<translation type="unfinished" />
</message>
<message>
<source>the data</source>
<translation type="unfinished" />
</message>
<message>
<source>the exact solver</source>
<translation type="unfinished" />
</message>
<message>
<source>the exponent must lie between 0 and 2</source>
<translation type="unfinished" />
</message>
<message>
<source>the fast solver, an approximation</source>
<translation type="unfinished" />
</message>
<message>
<source>the file came out incomplete</source>
<translation type="unfinished" />
</message>
<message>
<source>the input {parameter}</source>
<translation type="unfinished" />
</message>
<message>
<source>the lower limit of {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>the nearest {count} precise samples and as many rough ones</source>
<translation type="unfinished" />
</message>
<message>
<source>the nearest {count} samples</source>
<translation type="unfinished" />
</message>
<message>
<source>the output {parameter}</source>
<translation type="unfinished" />
</message>
<message>
<source>the product</source>
<translation type="unfinished" />
</message>
<message>
<source>the profile {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>the samples</source>
<translation type="unfinished" />
</message>
<message>
<source>the samples lie on one line, so nothing is known about other directions</source>
<translation type="unfinished" />
</message>
<message>
<source>the shape must be one of {shapes}</source>
<translation type="unfinished" />
</message>
<message>
<source>the soil map</source>
<translation type="unfinished" />
</message>
<message>
<source>the soil map alone</source>
<translation type="unfinished" />
</message>
<message>
<source>the spread of its values</source>
<translation type="unfinished" />
</message>
<message>
<source>the upper limit of {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>the values</source>
<translation type="unfinished" />
</message>
<message>
<source>the variance of {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>the {quantity} of {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>they change by {slope:.2g} where those change by 1</source>
<translation type="unfinished" />
</message>
<message>
<source>they differ from them by {bias:+.3g} on average</source>
<translation type="unfinished" />
</message>
<message>
<source>tie</source>
<translation type="unfinished" />
</message>
<message>
<source>untransformed values</source>
<translation type="unfinished" />
</message>
<message>
<source>up to {count} samples, spread over the nearest tracks or clusters</source>
<translation type="unfinished" />
</message>
<message>
<source>values to the power {power:.2g}</source>
<translation type="unfinished" />
</message>
<message>
<source>were converted to {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>whole area</source>
<translation type="unfinished" />
</message>
<message>
<source>within</source>
<translation type="unfinished" />
</message>
<message>
<source>x and y look like degrees. If they are, set CRS to EPSG:4326, or distances will be wrong.</source>
<translation type="unfinished" />
</message>
<message>
<source>{area:,.0f} m² in separate parts under the minimum area are in no zone.</source>
<translation type="unfinished" />
</message>
<message>
<source>{area:.2g} ha where the rule gives 0 get product, since they lie in patches under the minimum area. A smaller MINIMUM_AREA spares more.</source>
<translation type="unfinished" />
</message>
<message>
<source>{area:.3g} ha of the field have no value. They get {rate:g} {unit}, or in small patches the rate beside them. MISSING_RATE sets that rate, and is by default the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>{area} ha ({share:.0%})</source>
<translation type="unfinished" />
</message>
<message>
<source>{area} holds no soil, only units of {parameter}. Choose another area.</source>
<translation type="unfinished" />
</message>
<message>
<source>{columns:,} by {rows:,} cells of {size:g} {unit}</source>
<translation type="unfinished" />
</message>
<message>
<source>{component_field} is a field of {map}. Choose that layer, and no {map_raster}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{cores} points look like the cores of {count} composite samples, since each group shares one value.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} coarse cells of '{layer}'</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} horizons have an open bottom, so their thickness is unknown. The others are used.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} horizons have no value of '{field}', and are taken to have no stones.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} in '{layer}'</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} lack one or more stocks: they are listed below with the reason.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} of '{field}' in '{layer}', {scale}</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} of {total:,} samples ({share:.0%}) and {area:.0%} of the map lie where {names} has no value.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} points were added to the {old:,} that are there.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} points were spread over the area.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} polygons in '{layer}'</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} possible maps of {field} were drawn.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} profiles ({names})</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} profiles end above {depth:g} cm, and are taken to end on rock.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} profiles got a stock of {name} in t/ha, {basis}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} profiles got values of {names} at {depths} depths, by {method}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} realisations of {field} were summarised.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} rows have no value in '{field}'. They belong to no group, and are left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} samples of {field} are alike up to about {reach} {unit} apart, and {share:.0%} of their variance is too fine for any map.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} targets ({share:.0%}) lie beyond the reach of the samples. Their values are guesswork.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} values of '{field}' are negative, such as {value:g}. Set them to NULL if they stand for no value. If they are detection limits, import the table with NEGATIVE_IS_LIMIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} values of '{field}', such as {value:g}, cannot be a bulk density in g/cm³.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} values of '{field}', such as {value:g}, cannot be stones in {unit}. Set STONES_UNIT if they are in g/kg, convert them if they are in ‰, or set them to NULL if they stand for no value.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} were skipped: they are listed below with the reason, for you to correct.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,}, from seed {seed}</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} areas hold no cell centre, being smaller than a cell. Each one's value is used at a point inside it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} cells hold samples of different classes, and take the one nearest their centre. Smaller cells would honour all.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} classes in '{layer}'</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} components have no share. They are left out, or count equally where none has one.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} components have no value, and are left out of the means.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} delineations have too few samples beside them to be judged alone, so their types follow from the levels of all the classes: {pairs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} error variances are negative (such as {value:g}). Give variances of 0 or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} exact areal values could not be kept: samples or other areas fill or overlap those areas, or the variogram is too smooth. Use smaller cells, a nugget or areal error variances.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} folds</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} horizons have no value of '{field}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} intervals have a lower limit that is not below the upper one, such as {lower:g} to {upper:g}. Correct them.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} mapped values err by more than the mean does, and are not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} methods were tried on {field}, and {name} was chosen.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} places were sampled again, to within {reach:.3g} units of length.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} points are left out, since some method cannot predict there.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons are not soil, and get no values.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons are repeated with different values or classes, such as in rows {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons have no areal value, so they are filled from the other data.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons have no areal value, so they stay empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons have no class.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons have {codes}, far from all other values. That looks like a missing-value code, as for water or a town, but it is used as a value. Set those to NULL, or name their units in NOT_SOIL.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons hold several classes. Each takes its largest.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons of rate 0 are under the minimum area. They are kept: check that the spreader shuts off.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} polygons touch others with the same value, and are joined with them into one area.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} rows name no known CRS, and are taken to be in that of the others.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} samples crowd a plot, and together count for {weight:.0f}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} samples have the lowest value, {floor:g}. The model takes them as lying at or below it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} samples lack a stratum or a weight above 0. Fill in those fields, or give the map of the strata.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} samples lack a value on some map, so the results hold for the part that all maps cover.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} samples lie beyond MINIMUM or MAXIMUM, such as {value:g}. They are used as they are.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} samples lie in units that are not soil. They are treated as samples off the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} samples lie off the map or in a gap, and belong to no class.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} samples lie off the map. There, only the samples are used.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} samples say little or crowd a plot. They are mapped, but left out of the fit.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} separate parts of the field are under the minimum area. Each is one polygon.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} strata hold under two pilot points, and get the pooled standard deviation.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} targets are not all soil. Only their soil counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} targets are not on soil, and get no value.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} targets have no prediction: they lack a geometry, soil, or data near enough.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} uncertain observations share a place with another, and were merged with it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} upper limits are zero or negative and have no logarithm. Raise the shift (SHIFT).</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} values are about {factor:,.0f} times the others, with none between. They are used as they are. If they are in another unit, convert them, or add a field 'unit' with that of each row.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} values are known only by a limit, and are used as such.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} values are negative, such as {code:g}, and look like detection limits, but they were used as they are. If {code:g} means &lt;{limit:g}, read the table with importsamples and NEGATIVE_IS_LIMIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} values are zero or negative (the lowest is {lowest:g}) and have no logarithm. Set the shift (SHIFT) to {shift:g}, for example, or use no transform.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} values are {code:.10g}, far from all others. That is a missing-value code: they are left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} values are {code:.10g}, far from all others. That looks like a missing-value code, but they were used as they are: set them to NULL to leave them out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} values have no error variance, and are taken as exact.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} values of '{field}' are limits or ranges. They count as half an upper limit, as a lower limit, or as the middle of a range.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} values of '{name}' are limits or ranges, and went to '{low}' and '{high}'. Only automatickriging, bmecontinuous and profiledepths use those; other methods skip these samples, which biases their maps.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} zones hold no cell with values.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} zones lie partly where the map has no value. Their areas and totals leave that out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{depth} cm</source>
<translation type="unfinished" />
</message>
<message>
<source>{empty} of the {count} lags have no pairs</source>
<translation type="unfinished" />
</message>
<message>
<source>{exact:,} exact and {soft:,} uncertain, in {classes} classes of '{field}'</source>
<translation type="unfinished" />
</message>
<message>
<source>{exact:,} values and {soft:,} intervals or histograms of '{field}', {scale}</source>
<translation type="unfinished" />
</message>
<message>
<source>{few} and {n} more</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} has negative shares, such as {value:g}. Correct them, or leave them empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is 'fid', which only numbers the rows. Check that choice.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is empty in every row. Choose another field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} per cm</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} was mapped from the values of {count:,} polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} was mapped from {count:,} samples.</source>
<translation type="unfinished" />
</message>
<message>
<source>{first:,} and {second:,} samples, which share {paired:,} places</source>
<translation type="unfinished" />
</message>
<message>
<source>{first} and {last}</source>
<translation type="unfinished" />
</message>
<message>
<source>{first} of the first variable and {second} of the second</source>
<translation type="unfinished" />
</message>
<message>
<source>{kind} of {support}, from {samples}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} has a probability only for '{name}'. Give a field for each class.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} has no field '{name}'. Correct SOFT_FIELDS.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} has no field '{name}'. Set {field} to one of: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} has no points. Check the selection and the filter.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} has no polygons. Check the selection and the filter.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} has under 2 samples with a value. Check the field and the selection.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} has under 4 whole pairs. Check the field and the pair numbers.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} is a table without geometry. Make points of it first, with Import samples (importsamples).</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} must have {wanted}, but '{name}' has not. Choose another layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} needs a field 'pair' with one number for both points of a pair.</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} needs the fields class_a, class_b and type. Make it with Characterise delineations.</source>
<translation type="unfinished" />
</message>
<message>
<source>{least} points in every stratum need a sample size of {needed}. Raise SIZE, or merge strata.</source>
<translation type="unfinished" />
</message>
<message>
<source>{level:.0%} limits</source>
<translation type="unfinished" />
</message>
<message>
<source>{method} within classes</source>
<translation type="unfinished" />
</message>
<message>
<source>{model}, for copying</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} cannot be loaded ({reason}). Install it anew.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} could not run. {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} has a typical error of {rmse}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} has an RMSE of {rmse:.4g} at {n:,} points.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} has the right class in {share:.0%} of the area.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} is no multiple of STEP, so {limit:g} becomes {rate:g}. To keep it, change or clear STEP.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} leads it by under one standard error, so the simpler method is chosen.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} {version} is too old: {oldest} or later is needed. Upgrade it, or install a newer QGIS.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}, without it, is not clearly worse</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: samples by predicted (rows) and observed class.</source>
<translation type="unfinished" />
</message>
<message>
<source>{old} does not keep distances, so everything is projected to {new}. All lengths are in metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>{one} does not overlap {other}: the extents are {box} and {other_box}. Check the CRS of both.</source>
<translation type="unfinished" />
</message>
<message>
<source>{order} lacks {classes}. List every class.</source>
<translation type="unfinished" />
</message>
<message>
<source>{output} cannot be saved as GPX. Use .gpkg.</source>
<translation type="unfinished" />
</message>
<message>
<source>{output} is not written, because there are no targets.</source>
<translation type="unfinished" />
</message>
<message>
<source>{parameter} holds whole numbers that look like class codes, and they are averaged. If they are codes, choose that field as {classes}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{parameter} is only {value:g}. Lengths are in the working CRS, never in degrees.</source>
<translation type="unfinished" />
</message>
<message>
<source>{parameter} leaves no soil on the map. Name fewer units.</source>
<translation type="unfinished" />
</message>
<message>
<source>{parameter} must be a finite number.</source>
<translation type="unfinished" />
</message>
<message>
<source>{parameter} names units of a map. Choose {map} and {field}, or clear it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{parameter} names {names}, which the map does not have. Its units are: {units}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{part} of the field lie beyond the reach of the samples, where the rates are guesswork.</source>
<translation type="unfinished" />
</message>
<message>
<source>{part} of the map lie beyond the reach of the samples, and are guesswork.</source>
<translation type="unfinished" />
</message>
<message>
<source>{part} of the zones lie beyond the reach of the samples, where the maps are guesswork.</source>
<translation type="unfinished" />
</message>
<message>
<source>{raster} does not overlap the area to map. Check the CRS of both.</source>
<translation type="unfinished" />
</message>
<message>
<source>{samples} within {d:g}</source>
<translation type="unfinished" />
</message>
<message>
<source>{sampling}, stratified by the soil map</source>
<translation type="unfinished" />
</message>
<message>
<source>{shape} has no range</source>
<translation type="unfinished" />
</message>
<message>
<source>{shape} needs its {argument} in brackets</source>
<translation type="unfinished" />
</message>
<message>
<source>{shape} takes {arguments}</source>
<translation type="unfinished" />
</message>
<message>
<source>{share:.0%} of the map lies outside the sampled area, where it is guesswork. Set COVER to the sampled area, or give a MASK.</source>
<translation type="unfinished" />
</message>
<message>
<source>{share:.0%} of the values are {value:g}</source>
<translation type="unfinished" />
</message>
<message>
<source>{source} has {rate:g}, and a rate cannot be negative or endless. Correct it; 0 gives nothing.</source>
<translation type="unfinished" />
</message>
<message>
<source>{stratified} needs samples and classes. Choose {samples} and a {map}, or untick it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{thresholds} cut the values of {input}. Choose that layer, or clear them.</source>
<translation type="unfinished" />
</message>
<message>
<source>{top:g} to {bottom:g}</source>
<translation type="unfinished" />
</message>
<message>
<source>{units} lie wholly under other polygons, and get no points.</source>
<translation type="unfinished" />
</message>
<message>
<source>{value} ({level:.0%} limits {lower} to {upper})</source>
<translation type="unfinished" />
</message>
<message>
<source>{value} ({lower} to {upper})</source>
<translation type="unfinished" />
</message>
<message>
<source>{whole:,} of the {count:,} areas lie wholly on the computed cells. An exact areal value equals the mean of the predictions in its area; one with an error variance may differ from it. The coherence error is the largest difference, over the largest areal value.</source>
<translation type="unfinished" />
</message>
<message>
<source>θ is the squared error of cross-validation over the kriging variance. With the right variogram its median is 0.455, even if a few samples are outliers (Lark 2000). The estimator nearest to that is chosen, unless its RMSE is more than 1% above Matheron's. That condition is waived if the bulk of the values is symmetric and Matheron's median is under half of 0.455.</source>
<translation type="unfinished" />
</message>
</context>
</TS>
