<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt">
<extra-origin>Model-translated. No native speaker has reviewed it.</extra-origin>
<context>
<name>soilgeostat</name>
<message>
<source> or </source>
<translation type="unfinished" />
</message>
<message>
<source>% by volume</source>
<translation>% em volume</translation>
</message>
<message>
<source>% by weight</source>
<translation>% em peso</translation>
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
<translation>-10 significa abaixo de 10. Propriedades que podem ser negativas, como coordenadas e altitude, mantêm o sinal.</translation>
</message>
<message>
<source>0 for none, and at most 3.</source>
<translation>0 para nenhum, e no máximo 3.</translation>
</message>
<message>
<source>1. Import samples…</source>
<translation>1. Importar amostras…</translation>
</message>
<message>
<source>12, or with the exact solver 2 to 4</source>
<translation>12, ou de 2 a 4 com o método exato</translation>
</message>
<message>
<source>2. Map soil properties…</source>
<translation>2. Mapear propriedades do solo…</translation>
</message>
<message>
<source>3. Draw management zones…</source>
<translation>3. Delimitar zonas de manejo…</translation>
</message>
<message>
<source>4. Make a prescription…</source>
<translation>4. Fazer uma prescrição…</translation>
</message>
<message>
<source>5. Plan the next samples…</source>
<translation>5. Planejar as próximas amostras…</translation>
</message>
<message>
<source>A CSV, TSV, GeoEAS, XLSX, XLS or ODS file.</source>
<translation>Um arquivo CSV, TSV, GeoEAS, XLSX, XLS ou ODS.</translation>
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
<translation>Uma banda para cada uma.</translation>
</message>
<message>
<source>A band per class: the probability that a cell is truly of that class.</source>
<translation>Uma banda por classe: a probabilidade de uma célula ser realmente dessa classe.</translation>
</message>
<message>
<source>A band per threshold or ordered class: the probability of being above it.</source>
<translation>Uma banda por limiar ou classe ordenada: a probabilidade de estar acima.</translation>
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
<translation>Uma mudança conta como aumento se estiver acima disto.</translation>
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
<translation>Uma descontinuidade é exata se a sua zona de incerteza não for mais larga do que isto. Se vazio, a diagonal da célula.</translation>
</message>
<message>
<source>A feature per connected part, with its zone, its area in m², and the mean of each layer.</source>
<translation>Uma feição por parte contígua, com a sua zona, a sua área em m² e a média de cada camada.</translation>
</message>
<message>
<source>A file saved by the Variogram algorithm, instead of a typed model.</source>
<translation>Um arquivo salvo pelo algoritmo Variograma, em vez de um modelo digitado.</translation>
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
<translation>Uma maior é reduzida a esta.</translation>
</message>
<message>
<source>A horizon with an open bottom is left out.</source>
<translation>Um horizonte com a base aberta é deixado de fora.</translation>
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
<translation>Uma linha para cada par de classes adjacentes, com o seu tipo e as evidências.</translation>
</message>
<message>
<source>A lower one is raised to this.</source>
<translation>Uma menor é elevada a esta.</translation>
</message>
<message>
<source>A model with the names of R gstat, such as 1.3 Nug + 12.5 Sph(1180). Shapes are Nug, Sph, Exp, Gau, Cir, Pen, Mat(range, kappa=1.5), Lin and Pow(exponent). For anisotropy write Sph(range, angle, ratio). With the log transform it is the variogram of the logs.</source>
<translation>Um modelo com os nomes do gstat do R, como 1.3 Nug + 12.5 Sph(1180). As formas são Nug, Sph, Exp, Gau, Cir, Pen, Mat(alcance, kappa=1.5), Lin e Pow(expoente). Para anisotropia escreva Sph(alcance, ângulo, razão). Com a transformação logarítmica, é o variograma dos logaritmos.</translation>
</message>
<message>
<source>A name, a number or a bracket must come here.</source>
<translation type="unfinished" />
</message>
<message>
<source>A named band per class.</source>
<translation>Uma banda com nome para cada classe.</translation>
</message>
<message>
<source>A part has no map, so the others are not made to sum to the total.</source>
<translation type="unfinished" />
</message>
<message>
<source>A point for each row.</source>
<translation>Um ponto para cada linha.</translation>
</message>
<message>
<source>A point for each, in any order.</source>
<translation>Um ponto para cada um, em qualquer ordem.</translation>
</message>
<message>
<source>A point per profile and group, with fields such as stock_0_30 and mass_0_30, in t/ha.</source>
<translation>Um ponto por perfil e grupo, com campos como stock_0_30 e mass_0_30, em t/ha.</translation>
</message>
<message>
<source>A point per profile, with a field such as clay_0_5 for each property and depth.</source>
<translation>Um ponto por perfil, com um campo como clay_0_5 para cada propriedade e profundidade.</translation>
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
<translation>Um perfil que abrange menos de um intervalo fica sem valor nele.</translation>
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
<translation>Um raster de classes, usado em vez dos polígonos.</translation>
</message>
<message>
<source>A raster with a band for each.</source>
<translation>Um raster com uma banda para cada uma.</translation>
</message>
<message>
<source>A row and a field for each.</source>
<translation>Uma linha e um campo para cada um.</translation>
</message>
<message>
<source>A row for each: samples, cost, point_rmse and mean_error.</source>
<translation>Uma linha para cada uma: samples, cost, point_rmse e mean_error.</translation>
</message>
<message>
<source>A row for the area, for each stratum and for each domain.</source>
<translation>Uma linha para a área, para cada estrato e para cada domínio.</translation>
</message>
<message>
<source>A row per field: its error, coverage, what helped and a verdict.</source>
<translation>Uma linha por campo: o erro, a cobertura, o que ajudou e um veredito.</translation>
</message>
<message>
<source>A row per lag in each of four directions, in degrees clockwise from north.</source>
<translation>Uma linha por classe de distância em cada uma de quatro direções, em graus a partir do norte, no sentido horário.</translation>
</message>
<message>
<source>A row per lag: distance, pairs, gamma, its sampling variance gamma_var, and direction.</source>
<translation>Uma linha por distância: distance, pairs, gamma, a sua variância amostral gamma_var e direction.</translation>
</message>
<message>
<source>A row per lag: pairs, distance and gamma. With a map also class, which is empty for pooled lags.</source>
<translation>Uma linha por classe de distância: pairs, distance e gamma. Com um mapa também class, que fica vazio no variograma conjunto.</translation>
</message>
<message>
<source>A row per map: me, mae, mse, rmse and msdr, or purity, each with its standard error and limits.</source>
<translation>Uma linha por mapa: me, mae, mse, rmse e msdr, ou purity, cada um com erro padrão e limites.</translation>
</message>
<message>
<source>A row per method.</source>
<translation>Uma linha por método.</translation>
</message>
<message>
<source>A row per pair of maps and measure.</source>
<translation>Uma linha por par de mapas e medida.</translation>
</message>
<message>
<source>A row per size and method.</source>
<translation>Uma linha por tamanho e método.</translation>
</message>
<message>
<source>A row per spacing, with its density per square kilometre.</source>
<translation>Uma linha por espaçamento, com a sua densidade por quilômetro quadrado.</translation>
</message>
<message>
<source>A row per term of the trend: term, estimate and std_error.</source>
<translation>Uma linha por termo da tendência: term, estimate e std_error.</translation>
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
<translation>Uma grade triangular é um pouco melhor com a mesma densidade.</translation>
</message>
<message>
<source>A value gets the rate of the first limit that it does not exceed.</source>
<translation>Um valor recebe a dose do primeiro limite que não ultrapassa.</translation>
</message>
<message>
<source>A value of the survey field. When empty, the first.</source>
<translation>Um valor do campo do levantamento. Se vazio, o primeiro.</translation>
</message>
<message>
<source>A value of the survey field. When empty, the last.</source>
<translation>Um valor do campo do levantamento. Se vazio, o último.</translation>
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
<translation>Acima de 4.000.000 de células. Caso contrário, cada realização fica inteira na memória e pode ter no máximo 25.000.000 de células.</translation>
</message>
<message>
<source>Accuracy</source>
<translation>Exatidão</translation>
</message>
<message>
<source>Add '{path}' to the project anew: {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a structure</source>
<translation>Acrescentar uma estrutura</translation>
</message>
<message>
<source>Add one or two before you rely on its shape.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add to the pilot sample</source>
<translation>Acrescentar à amostra piloto</translation>
</message>
<message>
<source>Added before taking logs.</source>
<translation>Somado antes do logaritmo.</translation>
</message>
<message>
<source>Added to every value, to lift zeros above 0.</source>
<translation>Somado a cada valor, para elevar os zeros acima de 0.</translation>
</message>
<message>
<source>Adjacent cells of one class</source>
<translation type="unfinished" />
</message>
<message>
<source>Agreement of the realisations with the map</source>
<translation>Concordância das realizações com o mapa</translation>
</message>
<message>
<source>Agreement that the map's table implies</source>
<translation>Concordância implícita na tabela do mapa</translation>
</message>
<message>
<source>Algorithms to run</source>
<translation>Algoritmos a executar</translation>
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
<translation>Todos os comprimentos estão nas unidades deste SRC. Se vazio, é o das amostras ou, se este estiver em graus ou Web Mercator, um SRC local em metros.</translation>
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
<translation>Alocar os novos pontos para que as duas amostras juntas sejam ótimas. Os pesos valem então para ambas.</translation>
</message>
<message>
<source>Allocation</source>
<translation type="unfinished" />
</message>
<message>
<source>Allocation to strata</source>
<translation>Alocação aos estratos</translation>
</message>
<message>
<source>Alone, it means below this limit.</source>
<translation>Sozinho, significa abaixo deste limite.</translation>
</message>
<message>
<source>Along each inaccurate delineation, where the true class is uncertain.</source>
<translation>Ao longo de cada delineamento inexato, onde a classe verdadeira é incerta.</translation>
</message>
<message>
<source>Along the cells</source>
<translation>Ao longo das células</translation>
</message>
<message>
<source>Also try automatic kriging</source>
<translation>Testar também a krigagem automática</translation>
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
<translation>Um endereço como tcp://host:8786, para calcular os rasters em um cluster de confiança. Se vazio, este computador faz o trabalho.</translation>
</message>
<message>
<source>An areal value is the mean of</source>
<translation>Um valor de área é a média de</translation>
</message>
<message>
<source>An equivalent soil mass takes the same mass of fine earth from every profile and date.</source>
<translation>Uma massa equivalente de solo toma a mesma massa de terra fina de cada perfil e data.</translation>
</message>
<message>
<source>An operator must come here, such as + - * / or ^. Put a name with spaces in quotes.</source>
<translation type="unfinished" />
</message>
<message>
<source>And per direction, if those are fixed.</source>
<translation>E por direção, se estas forem fixas.</translation>
</message>
<message>
<source>Angle</source>
<translation>Ângulo</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>Anisotropia</translation>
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
<translation>Krigagem de áreas e pontos</translation>
</message>
<message>
<source>Area-to-point</source>
<translation>Área para ponto</translation>
</message>
<message>
<source>Area-to-point kriging</source>
<translation>Krigagem de área para ponto</translation>
</message>
<message>
<source>Areal error variance field</source>
<translation>Campo da variância do erro de área</translation>
</message>
<message>
<source>Areal value</source>
<translation type="unfinished" />
</message>
<message>
<source>Areal value field</source>
<translation>Campo do valor de área</translation>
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
<translation>Áreas a usar</translation>
</message>
<message>
<source>As when a result may be disputed.</source>
<translation>Como quando um resultado pode ser contestado.</translation>
</message>
<message>
<source>Ask for 2 to {most} zones, or leave the number empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>At a single point. When empty, the samples tell.</source>
<translation>Em um único ponto. Se vazio, é obtida das amostras.</translation>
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
<translation>Ao nível de confiança.</translation>
</message>
<message>
<source>At the place furthest from all samples. With logs, the limits at points are factors on the predicted median. Those of blocks are of the estimated median over the true one, so divide an estimate by them. The excess is the share by which a block's estimate must exceed a threshold, for the true median to do so with a probability of {chance:g}. The figure as published is larger.</source>
<translation type="unfinished" />
</message>
<message>
<source>At the same places or others. It may be the same layer.</source>
<translation>Nos mesmos locais ou em outros. Pode ser a mesma camada.</translation>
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
<translation>Automático dá a cada área um nível próprio, na medida em que os dados o mostram. Um variograma digitado não tem nenhum.</translation>
</message>
<message>
<source>Automatic goes by the field's name, and else is % by volume.</source>
<translation>Automático segue o nome do campo e, caso contrário, é % em volume.</translation>
</message>
<message>
<source>Automatic goes by the names of the two fields, and else by their values. The wanted depths stay in cm.</source>
<translation>Automático segue os nomes dos dois campos ou, se não, os seus valores. As profundidades desejadas continuam em cm.</translation>
</message>
<message>
<source>Automatic is REML for up to 500 samples.</source>
<translation>O automático é REML até 500 amostras.</translation>
</message>
<message>
<source>Automatic is all areas if there are at most 150, and otherwise first- and second-order neighbours.</source>
<translation>O automático são todas as áreas se forem no máximo 150; caso contrário, os vizinhos de primeira e segunda ordem.</translation>
</message>
<message>
<source>Automatic is the class if there is a class field and values are constant within classes, else the polygon.</source>
<translation>O automático é a classe se houver um campo de classe e os valores forem constantes nas classes; senão, o polígono.</translation>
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
<translation>O automático só deixa o alcance variar com a direção se isso for claramente melhor na validação cruzada.</translation>
</message>
<message>
<source>Automatic means classes if a raster has class names.</source>
<translation>O automático significa classes se um raster tiver nomes de classes.</translation>
</message>
<message>
<source>Automatic means classes if the raster has class names or is of bytes.</source>
<translation>O automático significa classes se o raster tiver nomes de classes ou for de bytes.</translation>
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
<translation>Largura da faixa de cada lado</translation>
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
<translation>Melhor para a média</translation>
</message>
<message>
<source>Best for values at points</source>
<translation>Melhor para valores em pontos</translation>
</message>
<message>
<source>Best method</source>
<translation>Melhor método</translation>
</message>
<message>
<source>Beyond the samples</source>
<translation type="unfinished" />
</message>
<message>
<source>Block size</source>
<translation>Tamanho do bloco</translation>
</message>
<message>
<source>Blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>Bootstrap resamples</source>
<translation>Reamostragens bootstrap</translation>
</message>
<message>
<source>Bootstrap variance</source>
<translation>Variância bootstrap</translation>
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
<translation>Campo da base</translation>
</message>
<message>
<source>Brier score</source>
<translation type="unfinished" />
</message>
<message>
<source>Brier score in cross-validation</source>
<translation>Escore de Brier na validação cruzada</translation>
</message>
<message>
<source>Brier score of the map alone</source>
<translation>Escore de Brier só do mapa</translation>
</message>
<message>
<source>Budget</source>
<translation>Orçamento</translation>
</message>
<message>
<source>Bulk density field</source>
<translation>Campo da densidade do solo</translation>
</message>
<message>
<source>Burn-in sweeps</source>
<translation>Varreduras de aquecimento</translation>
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
<translation>Em massa. 10 g/kg é 1%.</translation>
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
<translation>SRC das distâncias e das saídas</translation>
</message>
<message>
<source>CRS of the coordinates</source>
<translation>SRC das coordenadas</translation>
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
<translation>Tamanho da célula</translation>
</message>
<message>
<source>Cell size of the task (m)</source>
<translation>Tamanho da célula da tarefa (m)</translation>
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
<translation>Centrada na área.</translation>
</message>
<message>
<source>Chains</source>
<translation type="unfinished" />
</message>
<message>
<source>Chance of a rise</source>
<translation>Probabilidade de aumento</translation>
</message>
<message>
<source>Change</source>
<translation>Mudança</translation>
</message>
<message>
<source>Change between two surveys</source>
<translation>Mudança entre dois levantamentos</translation>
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
<translation>Caracterizar delineamentos</translation>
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
<translation>Escolha uma camada de pontos e um campo.</translation>
</message>
<message>
<source>Choose a sampling strategy</source>
<translation>Escolher uma estratégia de amostragem</translation>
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
<translation>Coroplética</translation>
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
<translation>Campo da classe</translation>
</message>
<message>
<source>Class means</source>
<translation type="unfinished" />
</message>
<message>
<source>Classes</source>
<translation>Classes</translation>
</message>
<message>
<source>Classes share a boundary across gaps and slivers up to this width. When empty, a twentieth of the polygons' mean width.</source>
<translation>As classes partilham um limite através de lacunas e frestas até esta largura. Se vazio, um vigésimo da largura média dos polígonos.</translation>
</message>
<message>
<source>Clean sensor readings</source>
<translation>Limpar leituras de sensor</translation>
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
<translation>Fechar</translation>
</message>
<message>
<source>Coarse raster</source>
<translation>Raster grosseiro</translation>
</message>
<message>
<source>Codes from 1, in the order of the classes, with their names.</source>
<translation>Códigos a partir de 1, na ordem das classes, com os seus nomes.</translation>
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
<translation>Erro de coerência (relativo)</translation>
</message>
<message>
<source>Cokriging</source>
<translation>Cokrigagem</translation>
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
<translation>Colunas a manter como texto</translation>
</message>
<message>
<source>Comma</source>
<translation>Vírgula</translation>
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
<translation>Comparar estratégias de atualização</translation>
</message>
<message>
<source>Compares redrawing a soil map with sampling its old units, and with doing both, at equal cost. Use it on a trial area that has the old map, a revised one and a probability sample, to decide for the rest. It judges estimates at points and of the area's mean.</source>
<translation>Compara redesenhar um mapa de solos com amostrar as suas unidades antigas, e com fazer ambos, ao mesmo custo. Use-o em uma área piloto que tenha o mapa antigo, um revisado e uma amostra probabilística, para decidir sobre o restante. Avalia estimativas em pontos e da média da área.</translation>
</message>
<message>
<source>Comparison</source>
<translation>Comparação</translation>
</message>
<message>
<source>Comparison by part of the map</source>
<translation>Comparação por parte do mapa</translation>
</message>
<message>
<source>Comparison by sample size</source>
<translation>Comparação por tamanho de amostra</translation>
</message>
<message>
<source>Component class field</source>
<translation>Campo da classe do componente</translation>
</message>
<message>
<source>Component share field</source>
<translation>Campo da proporção do componente</translation>
</message>
<message>
<source>Computing on {count} threads of the cluster at {address}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Confidence level</source>
<translation>Nível de confiança</translation>
</message>
<message>
<source>Content field</source>
<translation>Campo do teor</translation>
</message>
<message>
<source>Continuous values</source>
<translation>Valores contínuos</translation>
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
<translation>Custo de uma amostra</translation>
</message>
<message>
<source>Cost of the revision</source>
<translation>Custo da revisão</translation>
</message>
<message>
<source>Count</source>
<translation type="unfinished" />
</message>
<message>
<source>Count once what map and neighbours both say</source>
<translation>Contar uma só vez o que o mapa e os vizinhos dizem</translation>
</message>
<message>
<source>Covariance</source>
<translation type="unfinished" />
</message>
<message>
<source>Covariance of the parameters</source>
<translation>Covariância dos parâmetros</translation>
</message>
<message>
<source>Covariate fields</source>
<translation>Campos de covariáveis</translation>
</message>
<message>
<source>Covariate fields are not known between the samples, so they need TARGETS that have them too, and OUTPUT. For a map, give the covariates as rasters.</source>
<translation type="unfinished" />
</message>
<message>
<source>Covariates</source>
<translation>Covariáveis</translation>
</message>
<message>
<source>Coverage sample</source>
<translation>Amostra de cobertura espacial</translation>
</message>
<message>
<source>Cressie-Hawkins, Dowd and Genton resist outliers, and REML fits without lags. Automatic picks by the median standardised error of cross-validation.</source>
<translation>Cressie-Hawkins, Dowd e Genton resistem a valores atípicos, e o REML ajusta sem classes de distância. O automático escolhe pela mediana do erro padronizado da validação cruzada.</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Validação cruzada</translation>
</message>
<message>
<source>Cross-validation RMSE</source>
<translation>RMSE da validação cruzada</translation>
</message>
<message>
<source>Cross-validation error {rmse}, against a standard deviation of {sd}.
Within normal 90% limits: {share:.0%}. Outliers: {count}.
Mean squared error over variance: {theta:.2f} (ideally 1).</source>
<translation>Erro de validação cruzada {rmse}, contra um desvio padrão de {sd}.
Dentro dos limites normais de 90%: {share:.0%}. Atípicos: {count}.
Erro quadrático médio sobre a variância: {theta:.2f} (ideal: 1).</translation>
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
<translation>Escalonador Dask</translation>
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
<translation>Grau de um polinômio em x e y</translation>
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
<translation>Delineamentos</translation>
</message>
<message>
<source>Delineations (empty: characterise them now)</source>
<translation>Delineamentos (vazio: caracterizá-los agora)</translation>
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
<translation>Delineamento amostral</translation>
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
<translation>Limites de detecção</translation>
</message>
<message>
<source>Difference</source>
<translation type="unfinished" />
</message>
<message>
<source>Differences between maps</source>
<translation>Diferenças entre mapas</translation>
</message>
<message>
<source>Direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Directional sample variograms</source>
<translation>Variogramas experimentais direcionais</translation>
</message>
<message>
<source>Directions</source>
<translation>Direções</translation>
</message>
<message>
<source>Distance</source>
<translation type="unfinished" />
</message>
<message>
<source>Distance ({unit})</source>
<translation>Distância ({unit})</translation>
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
<translation>Divide uma área em poucas zonas homogêneas em um ou mais rasters, como polígonos contíguos que uma máquina pode trabalhar. Use-o com mapas de propriedades do solo, de sensores ou de produtividade. As zonas também servem de mapa para a amostragem e a krigagem.</translation>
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
<translation>Campo do domínio</translation>
</message>
<message>
<source>Domains</source>
<translation>Domínios</translation>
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
<translation>Duplo esférico</translation>
</message>
<message>
<source>Drag the squares. Click a dot to select the samples of its pairs.</source>
<translation>Arraste os quadrados. Clique em um ponto para selecionar as amostras dos seus pares.</translation>
</message>
<message>
<source>Draw 100 or more before you act on them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Draw a large grid by tile</source>
<translation>Simular uma grade grande por blocos</translation>
</message>
<message>
<source>Draw each class apart</source>
<translation>Simular cada classe em separado</translation>
</message>
<message>
<source>Draws possible maps of a property in which each cell depends only on the cells near it. Use it when you want that model; it is calibrated to the sample variogram, and the report shows how well. Gaussian simulation can follow any variogram, also an anisotropic one, and keeps samples at their own places.</source>
<translation>Sorteia mapas possíveis de uma propriedade em que cada célula depende só das células próximas. Use-o quando quiser esse modelo; ele é calibrado ao variograma experimental, e o relatório mostra quão bem. A simulação gaussiana pode seguir qualquer variograma, mesmo anisotrópico, e mantém as amostras nos seus locais.</translation>
</message>
<message>
<source>Draws possible maps of a property that honour the samples and vary as much as the property does, where a kriged map is too smooth. Use it to carry the uncertainty into a model, or to get the distribution of a field's mean. With simulated class maps as the trend, the soil map's uncertainty is carried along too.</source>
<translation>Sorteia mapas possíveis de uma propriedade que respeitam as amostras e variam tanto quanto ela, enquanto um mapa krigado é suave demais. Use-o para levar a incerteza a um modelo, ou para obter a distribuição da média de um talhão. Com mapas de classes simulados como tendência, a incerteza do mapa de solos também é levada em conta.</translation>
</message>
<message>
<source>Draws possible maps of classes by sequential indicator simulation. Use it for ordered classes or thresholds of a measurement, or when you have indicator variograms of your own. Unlike BME, it does not know which classes tend to lie next to each other.</source>
<translation>Sorteia mapas possíveis de classes por simulação sequencial indicativa. Use-o para classes ordenadas ou limiares de uma medida, ou quando tiver os seus próprios variogramas de indicadores. Ao contrário do BME, não sabe quais classes tendem a ser vizinhas.</translation>
</message>
<message>
<source>Draws possible maps of classes in which each cell depends on the four beside it, by the Gibbs sampler. Use it when you want that model; only clean patches come out smoother than by sequential simulation. It matches the samples' pattern at the distance of a few cells, so choose cells that are not much smaller than the patches.</source>
<translation>Sorteia mapas possíveis de classes em que cada célula depende das quatro ao lado, pelo amostrador de Gibbs. Use-o quando quiser esse modelo; só as manchas puras saem mais suaves do que na simulação sequencial. Reproduz o padrão das amostras à distância de poucas células, por isso escolha células não muito menores do que as manchas.</translation>
</message>
<message>
<source>Draws possible maps of soil classes that honour the samples, have their pattern, and agree with a soil map as often as the samples do. Use it to carry the uncertainty about the classes into a model, by running that on every realisation. Start with this one among the class simulations.</source>
<translation>Sorteia mapas possíveis de classes de solo que respeitam as amostras, têm o seu padrão e concordam com um mapa de solos tanto quanto elas. Use-o para levar a incerteza sobre as classes a um modelo, executando-o em cada realização. Entre as simulações de classes, comece por esta.</translation>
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
<translation>Cada classe do mapa tem suas próprias amostras e variograma. Digite-os como em Argila: modelo; Areia: modelo.</translation>
</message>
<message>
<source>Each dot is a profile, and the line is their mean. That is the mean of the profiles, not of the area.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each gets a variogram of its own.</source>
<translation>Cada uma recebe o seu próprio variograma.</translation>
</message>
<message>
<source>Each gets its own maps on the same grid, named &lt;field&gt;_&lt;group&gt;.</source>
<translation>Cada grupo recebe seus próprios mapas na mesma grade, com o nome &lt;field&gt;_&lt;group&gt;.</translation>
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
<translation>Cada um leva o nome da sua classe, como Argila ou p_Argila. Se vazio, todos os campos com nomes assim.</translation>
</message>
<message>
<source>Each is predicted from all the others.</source>
<translation>Cada uma é predita a partir de todas as outras.</translation>
</message>
<message>
<source>Each may have missing values of its own.</source>
<translation>Cada uma pode ter os seus próprios valores ausentes.</translation>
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
<translation>Cada amostra predita a partir das outras. Clique em uma, como um valor atípico vermelho, para selecioná-la.</translation>
</message>
<message>
<source>Each sample predicted from the others: observed, pred, var, the standardised error z_score, and the radius held_out within which others were left out too.</source>
<translation>Cada amostra predita a partir das outras: observed, pred, var, o erro padronizado z_score e o raio held_out dentro do qual outras também foram retiradas.</translation>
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
<translation>Levantamento anterior</translation>
</message>
<message>
<source>Edges</source>
<translation>Bordas</translation>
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
<translation>Codificação</translation>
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
<translation>Entropia</translation>
</message>
<message>
<source>Equal</source>
<translation>Igual</translation>
</message>
<message>
<source>Equal-area spline</source>
<translation>Spline de áreas iguais</translation>
</message>
<message>
<source>Equivalent soil mass</source>
<translation>Massa equivalente de solo</translation>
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
<translation>Estimar médias</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimativas</translation>
</message>
<message>
<source>Estimates must be design-unbiased</source>
<translation>As estimativas devem ser não viesadas pelo delineamento amostral</translation>
</message>
<message>
<source>Estimates the errors of one or more maps from a probability sample that was not used to make them. Use it to state a map's accuracy with confidence limits, or to see whether one map really beats another. Give the strata that the sample was drawn from, if any.</source>
<translation>Estima os erros de um ou mais mapas com uma amostra probabilística que não foi usada para fazê-los. Use-o para declarar a exatidão de um mapa com limites de confiança, ou para ver se um mapa realmente supera outro. Informe os estratos de que a amostra foi sorteada, se houver.</translation>
</message>
<message>
<source>Estimates the variogram of the very area from random pairs, with a standard error at each lag, and fits a model. Use it on the points of Random pairs, once they have their values. The report tests the fit and gives the covariance of the parameters.</source>
<translation>Estima o variograma da própria área a partir de pares aleatórios, com um erro padrão em cada distância, e ajusta um modelo. Use-o nos pontos de Pares aleatórios, quando já tiverem valores. O relatório testa o ajuste e dá a covariância dos parâmetros.</translation>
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
<translation>Exato</translation>
</message>
<message>
<source>Exact, but for a systematic sample, where it is the expected number.</source>
<translation>Exato, salvo em uma amostra sistemática, em que é o número esperado.</translation>
</message>
<message>
<source>Example data</source>
<translation>Dados de exemplo</translation>
</message>
<message>
<source>Exceeded half the time, if errors are symmetric.</source>
<translation>É excedida metade das vezes, se os erros forem simétricos.</translation>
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
<translation>Excesso sobre um limiar, no máximo</translation>
</message>
<message>
<source>Existing</source>
<translation type="unfinished" />
</message>
<message>
<source>Existing samples</source>
<translation>Amostras existentes</translation>
</message>
<message>
<source>Existing samples alone</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected distance parameter</source>
<translation>Parâmetro de distância esperado</translation>
</message>
<message>
<source>Expected within each stratum.</source>
<translation>Esperado dentro de cada estrato.</translation>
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
<translation>Extensão</translation>
</message>
<message>
<source>F for lack of fit</source>
<translation>F da falta de ajuste</translation>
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
<translation>Mais justo quando as amostras estão agrupadas, e pessimista quando não estão.</translation>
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
<translation>Pés</translation>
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
<translation>Trabalho de campo e análise.</translation>
</message>
<message>
<source>Fields or plots to give totals for. They may overlap. When empty, the whole map is one zone.</source>
<translation>Talhões ou parcelas para os quais se dão totais. Podem se sobrepor. Se vazio, o mapa inteiro é uma zona.</translation>
</message>
<message>
<source>Fields to map</source>
<translation>Campos a mapear</translation>
</message>
<message>
<source>Filter the layer to one, or use GROUP_FIELD in Map soil properties (automatickriging), Profile depths (profiledepths) or Clean sensor readings (cleanreadings).</source>
<translation type="unfinished" />
</message>
<message>
<source>Finds out from the samples whether each boundary of a soil map is a sharp step or a gradual change, and how well it is placed. Use it to judge a map, and before OKPD if you want to see or overrule the verdicts. To overrule one, edit the fields type, d_a and d_b of the lines, and give the layer to OKPD.</source>
<translation>Descobre, pelas amostras, se cada limite de um mapa de solos é um degrau abrupto ou uma mudança gradual, e se está bem posicionado. Use-o para avaliar um mapa, e antes do OKPD se quiser ver ou alterar os vereditos. Para alterar um, edite os campos type, d_a e d_b das linhas e passe a camada ao OKPD.</translation>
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
<translation>Vizinhos de primeira e segunda ordem</translation>
</message>
<message>
<source>First-order neighbours</source>
<translation>Vizinhos de primeira ordem</translation>
</message>
<message>
<source>Fit an ellipse</source>
<translation>Ajustar uma elipse</translation>
</message>
<message>
<source>Fit of trend and variogram</source>
<translation>Ajuste da tendência e do variograma</translation>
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
<translation>Profundidade fixa</translation>
</message>
<message>
<source>Flat rate to compare with</source>
<translation>Dose uniforme para comparar</translation>
</message>
<message>
<source>Folds</source>
<translation>Partições</translation>
</message>
<message>
<source>For a budget of {budget:g}. The error of the area's mean is its standard error; for redrawing, the size of its bias.</source>
<translation type="unfinished" />
</message>
<message>
<source>For a chain that gives more than one.</source>
<translation>Para uma cadeia que dá mais de uma.</translation>
</message>
<message>
<source>For a model per class, write: Clay: 1 Nug + 4 Sph(300); Sand: 2 Nug + 9 Exp(150).</source>
<translation>Para um modelo por classe, escreva: Argila: 1 Nug + 4 Sph(300); Areia: 2 Nug + 9 Exp(150).</translation>
</message>
<message>
<source>For an uncertain value. Where a sample has a limit, its measured field is ignored.</source>
<translation>Para um valor incerto. Onde uma amostra tem um limite, o seu campo medido é ignorado.</translation>
</message>
<message>
<source>For blocks and logs: the value that half of a block exceeds.</source>
<translation>Para blocos e logaritmos: o valor que metade de um bloco excede.</translation>
</message>
<message>
<source>For legends, reports and the rasters' metadata, such as mg/kg, or Pb=mg/kg; clay=%. When empty, those in the fields' names, as in Pb (mg/kg). Values are never converted.</source>
<translation>Para legendas, relatórios e metadados dos rasters, como mg/kg, ou Pb=mg/kg; clay=%. Se vazio, as dos nomes dos campos, como em Pb (mg/kg). Os valores nunca são convertidos.</translation>
</message>
<message>
<source>For marks that state no limit, such as ND. Write: As=10; Hg=0.02. When empty, the column's lowest value or limit.</source>
<translation>Para marcas que não indicam limite, como ND. Escreva: As=10; Hg=0.02. Se vazio, o menor valor ou limite da coluna.</translation>
</message>
<message>
<source>For ordered classes that do not sort by name, such as: dry, moist, wet.</source>
<translation>Para classes ordenadas que não seguem a ordem dos nomes, como: seco, úmido, encharcado.</translation>
</message>
<message>
<source>For some neighbours no table has all the two-point probabilities. They were met to within {gap:.1g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>For the excess over a threshold.</source>
<translation>Para o excesso sobre um limiar.</translation>
</message>
<message>
<source>For the limits of block medians.</source>
<translation>Para os limites das medianas de blocos.</translation>
</message>
<message>
<source>For the probability of exceedance, in the units of the field.</source>
<translation>Para a probabilidade de excedência, nas unidades do campo.</translation>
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
<translation>Quatro direções</translation>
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
<translation>Fração</translation>
</message>
<message>
<source>Fraction above the threshold</source>
<translation>Fração acima do limiar</translation>
</message>
<message>
<source>From cross-validation</source>
<translation>Da validação cruzada</translation>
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
<translation>Dá a cada classe de um mapa de solos a média das suas amostras, ponderada para que os agrupamentos não dominem. Use-o para ver quanto da variação de uma propriedade o mapa explica. Os campos mean e error_var podem servir como valor de área e variância do seu erro na krigagem de áreas e pontos.</translation>
</message>
<message>
<source>Gives the mean of an area, of its strata and of other parts, with confidence intervals. Use it on a probability sample only, with the strata that the sample was drawn from. It also tells how precise other designs would have been, for the next survey.</source>
<translation>Dá a média de uma área, dos seus estratos e de outras partes, com intervalos de confiança. Use-o só com uma amostra probabilística, com os estratos de que ela foi sorteada. Também diz quão precisos teriam sido outros delineamentos, para o próximo levantamento.</translation>
</message>
<message>
<source>Gives the probability of each class by kriging indicators of 0 and 1. Use it for ordered classes, for the chance that a measurement exceeds thresholds without assuming a distribution, or for the share of each class in polygons with its standard error. A soil map, if given, sets the local prior probabilities.</source>
<translation>Dá a probabilidade de cada classe pela krigagem de indicadores 0 e 1. Use-a para classes ordenadas, para a chance de uma medida exceder limiares sem supor uma distribuição, ou para a fração de cada classe em polígonos com o seu erro padrão. Um mapa de solos, se houver, define as probabilidades a priori locais.</translation>
</message>
<message>
<source>Gives the probability of each soil class in each cell, by Bayesian Maximum Entropy. Use it when you have classes observed at points, and perhaps a soil map that is not quite right or observations that are not quite sure. The samples show how pure each map unit is, so the map counts for as much as it deserves.</source>
<translation>Dá a probabilidade de cada classe de solo em cada célula, por máxima entropia bayesiana. Use-o quando tiver classes observadas em pontos e talvez um mapa de solos não muito certo ou observações não muito seguras. As amostras mostram quão pura é cada unidade, de modo que o mapa conta tanto quanto merece.</translation>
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
<translation>Grade</translation>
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
<translation>Ajuda</translation>
</message>
<message>
<source>Here it is of the indicators: one model, or one per class as in A: model; B: model.</source>
<translation>Aqui é dos indicadores: um modelo, ou um por classe como em A: modelo; B: modelo.</translation>
</message>
<message>
<source>Here it is the one correlation function of all classes, and is scaled to a sill of 1.</source>
<translation>Aqui é a função de correlação comum a todas as classes, escalada a um patamar de 1.</translation>
</message>
<message>
<source>Here it is the variogram of the residuals, and needs a sill.</source>
<translation>Aqui é o variograma dos resíduos, e precisa de um patamar.</translation>
</message>
<message>
<source>Here it is the variogram of the residuals.</source>
<translation>Aqui é o variograma dos resíduos.</translation>
</message>
<message>
<source>Here three are needed, as in 1: 0.35 Nug + 0.5 Sph(700); 2: 10 Nug + 60 Sph(700); 1x2: 0.7 Nug + 3 Sph(700).</source>
<translation>Aqui são precisos três, como em 1: 0.35 Nug + 0.5 Sph(700); 2: 10 Nug + 60 Sph(700); 1x2: 0.7 Nug + 3 Sph(700).</translation>
</message>
<message>
<source>Highest</source>
<translation type="unfinished" />
</message>
<message>
<source>Highest possible value</source>
<translation>Maior valor possível</translation>
</message>
<message>
<source>Highest rate</source>
<translation>Dose máxima</translation>
</message>
<message>
<source>Histogram</source>
<translation type="unfinished" />
</message>
<message>
<source>Histogram field</source>
<translation>Campo do histograma</translation>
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
<translation>Retirar blocos de amostras vizinhas</translation>
</message>
<message>
<source>Hold out clustered samples together</source>
<translation>Retirar juntas as amostras agrupadas</translation>
</message>
<message>
<source>Honour the samples</source>
<translation>Respeitar as amostras</translation>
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
<translation>Quantos mapas possíveis sortear. Se vazio, 100.</translation>
</message>
<message>
<source>How uncertain each areal value is. With it, the map's mean in an area may differ from the value.</source>
<translation>Quão incerto é cada valor de área. Com ele, a média do mapa em uma área pode diferir do valor.</translation>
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
<translation>Tarefa ISOXML</translation>
</message>
<message>
<source>Ideal</source>
<translation type="unfinished" />
</message>
<message>
<source>If given, the mean is not estimated (simple kriging). With a transform, give the mean on that scale.</source>
<translation>Se informada, a média não é estimada (krigagem simples). Com uma transformação, informe a média nessa escala.</translation>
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
<translation>Se não, uma ou poucas médias de áreas grandes.</translation>
</message>
<message>
<source>If not, the samples only give the statistics that realisations share.</source>
<translation>Se não, as amostras só dão as estatísticas comuns às realizações.</translation>
</message>
<message>
<source>If not, the two are multiplied as in the published method, which is overconfident.</source>
<translation>Se não, os dois são multiplicados como no método publicado, que é confiante demais.</translation>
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
<translation>Amostras imaginárias somadas a cada unidade, para que uma classe ainda não vista nela continue possível.</translation>
</message>
<message>
<source>Import samples</source>
<translation>Importar amostras</translation>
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
<translation>Em qualquer unidade. O padrão é o de 200 amostras.</translation>
</message>
<message>
<source>In blocks just large enough to make a sample as hard to predict as a cell of the map.</source>
<translation>Em blocos do tamanho justo para que uma amostra seja tão difícil de predizer quanto uma célula do mapa.</translation>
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
<translation>Em graus a partir do norte, no sentido horário. Se vazio, cada par tem uma direção aleatória.</translation>
</message>
<message>
<source>In each class or, without a class field, in each polygon.</source>
<translation>Em cada classe ou, sem campo de classe, em cada polígono.</translation>
</message>
<message>
<source>In metres if the layers are in degrees.</source>
<translation>Em metros se as camadas estiverem em graus.</translation>
</message>
<message>
<source>In nats: 0 where the class is certain, and higher where it is less so.</source>
<translation>Em nats: 0 onde a classe é certa, e maior quanto mais incerteza.</translation>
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
<translation>Na mesma ordem e na escala original, para o erro quadrático padronizado.</translation>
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
<translation>Nas zonas de incerteza, perto de transições graduais e no restante.</translation>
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
<translation>Polegadas</translation>
</message>
<message>
<source>Independent random points give an estimate of the error that holds whatever the model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Indicator kriging</source>
<translation>Krigagem indicativa</translation>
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
<translation>Em vez das camadas.</translation>
</message>
<message>
<source>Instead of the map: realisation k takes band k as its classes, and by default this grid and count.</source>
<translation>Em vez do mapa: a realização k usa a banda k como classes e, por padrão, esta grade e este número.</translation>
</message>
<message>
<source>Instead of the polygons, such as SoilGrids. Each cell is an area, and its value the mean there.</source>
<translation>Em vez dos polígonos, como o SoilGrids. Cada célula é uma área, e o seu valor é a média nela.</translation>
</message>
<message>
<source>Intraclass correlation</source>
<translation>Correlação intraclasse</translation>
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
<translation>Ela é escolhida, a menos que outra krigagem seja claramente melhor.</translation>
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
<translation>Decide como ler números como 1,234.</translation>
</message>
<message>
<source>Iterated generalised least squares</source>
<translation>Mínimos quadrados generalizados iterados</translation>
</message>
<message>
<source>Its class field</source>
<translation>O seu campo de classe</translation>
</message>
<message>
<source>Its error variance field</source>
<translation>Campo da variância do seu erro</translation>
</message>
<message>
<source>Its lower limit</source>
<translation type="unfinished" />
</message>
<message>
<source>Its measured field</source>
<translation>O seu campo medido</translation>
</message>
<message>
<source>Its name or its number. When empty, it is found by its name, such as x, easting or lon.</source>
<translation>O nome ou o número. Se vazio, é encontrada pelo nome, como x, easting ou lon.</translation>
</message>
<message>
<source>Its name, for the terminal and the report.</source>
<translation>Seu nome, para o terminal e o relatório.</translation>
</message>
<message>
<source>Its p-value</source>
<translation>O seu valor p</translation>
</message>
<message>
<source>Its polygon</source>
<translation>O seu polígono</translation>
</message>
<message>
<source>Its representative value field</source>
<translation>O seu campo de valor representativo</translation>
</message>
<message>
<source>Its typical error is {rmse}, against {plain} for the plain mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its units are clearly more uniform in this property than the whole area.</source>
<translation>As suas unidades são claramente mais uniformes nesta propriedade do que a área toda.</translation>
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
<translation>Toda a sua classe</translation>
</message>
<message>
<source>Its {level:.0%} limits hold {coverage:.0%} of the values.</source>
<translation type="unfinished" />
</message>
<message>
<source>Judge the means, or with logs the medians, of squares of this side.</source>
<translation>Avaliar as médias, ou com logaritmos as medianas, de quadrados com este lado.</translation>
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
<translation>É mantido exatamente. Se vazio, um tamanho redondo para cerca de 250.000 células.</translation>
</message>
<message>
<source>Kept readings</source>
<translation>Leituras mantidas</translation>
</message>
<message>
<source>Kept {kept:,} of {count:,} readings. Rejected: {found}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Known mean</source>
<translation>Média conhecida</translation>
</message>
<message>
<source>Krige cumulative indicators, in the sorted order of the names.</source>
<translation>Krigar indicadores acumulados, na ordem dos nomes.</translation>
</message>
<message>
<source>Krige with this model…</source>
<translation>Krigar com este modelo…</translation>
</message>
<message>
<source>Kriges across the boundaries of a soil map that are gradual, stops at those that are sharp, and mixes the two sides where a sharp one is badly placed. Use it when the property steps at some boundaries and you are not sure which. Its gain is greatest near misplaced boundaries, where other methods are confidently wrong, but finding those takes some hundreds of samples.</source>
<translation>Kriga através dos limites graduais de um mapa de solos, para nos abruptos e mistura os dois lados onde um limite abrupto está mal posicionado. Use-a quando a propriedade salta em alguns limites e você não sabe em quais. O ganho é maior perto de limites mal posicionados, onde outros métodos erram com confiança, mas encontrá-los exige algumas centenas de amostras.</translation>
</message>
<message>
<source>Kriges each class of a soil map from the samples in that class alone. Use it when the property changes abruptly at the boundaries and you trust where they are drawn. If some are gradual or misplaced, kriging with delineations (OKPD) does better and is more honest about its errors.</source>
<translation>Kriga cada classe de um mapa de solos só com as amostras dessa classe. Use-a quando a propriedade muda bruscamente nos limites e você confia no seu traçado. Se alguns forem graduais ou mal posicionados, a krigagem com delineamentos (OKPD) é melhor e mais honesta quanto aos seus erros.</translation>
</message>
<message>
<source>Kriging</source>
<translation>Krigagem</translation>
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
<translation>A krigagem tem um variograma por classe, e a cokrigagem um para todas. O automático escolhe o melhor na validação cruzada e, na simulação, a krigagem simples.</translation>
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
<translation>Variância de krigagem, no máximo</translation>
</message>
<message>
<source>Kriging weights</source>
<translation>Pesos de krigagem</translation>
</message>
<message>
<source>Kriging with delineations (OKPD)</source>
<translation>Krigagem com delineamentos (OKPD)</translation>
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
<translation>Krigagem com valores incertos (BME)</translation>
</message>
<message>
<source>LAMBDA is {value:g}, so the curve is the equal-area spline.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lag width</source>
<translation>Largura das classes de distância</translation>
</message>
<message>
<source>Lags</source>
<translation>Distâncias</translation>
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
<translation>Levantamento posterior</translation>
</message>
<message>
<source>Layers</source>
<translation>Camadas</translation>
</message>
<message>
<source>Layers above depth 0 are kept apart, and only count for depths above 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Least share of an interval</source>
<translation>Fração mínima de um intervalo</translation>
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
<translation>Excluídas, como no artigo</translation>
</message>
<message>
<source>Left {terms} out of the trend: at the samples, the other terms already say the same.</source>
<translation type="unfinished" />
</message>
<message>
<source>Letter case and outer spaces are ignored.</source>
<translation>Maiúsculas e espaços nas pontas são ignorados.</translation>
</message>
<message>
<source>Letter case tells classes apart</source>
<translation>Maiúsculas distinguem as classes</translation>
</message>
<message>
<source>Level</source>
<translation type="unfinished" />
</message>
<message>
<source>Limits and probabilities</source>
<translation>Limites e probabilidades</translation>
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
<translation>Linear</translation>
</message>
<message>
<source>Litter above the soil has negative depths.</source>
<translation>A serapilheira acima do solo tem profundidades negativas.</translation>
</message>
<message>
<source>Logs suit values that are skewed to the right.</source>
<translation>Os logaritmos convêm a valores assimétricos à direita.</translation>
</message>
<message>
<source>Logs suit values that are skewed to the right. The report of the Variogram algorithm gives advice.</source>
<translation>Os logaritmos convêm a valores assimétricos à direita. O relatório do algoritmo Variograma orienta a escolha.</translation>
</message>
<message>
<source>Longest lag</source>
<translation>Maior distância</translation>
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
<translation>Limite de confiança inferior</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Limite inferior</translation>
</message>
<message>
<source>Lower limit at points</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower limit at points, at least</source>
<translation>Limite inferior em pontos, no mínimo</translation>
</message>
<message>
<source>Lower limit field</source>
<translation>Campo do limite inferior</translation>
</message>
<message>
<source>Lower limit for blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower limit for blocks, at least</source>
<translation>Limite inferior para blocos, no mínimo</translation>
</message>
<message>
<source>Lower limit of the block's median</source>
<translation>Limite inferior da mediana do bloco</translation>
</message>
<message>
<source>Lowest</source>
<translation type="unfinished" />
</message>
<message>
<source>Lowest possible value</source>
<translation>Menor valor possível</translation>
</message>
<message>
<source>Lowest rate</source>
<translation>Dose mínima</translation>
</message>
<message>
<source>MINIMUM must be below MAXIMUM.</source>
<translation type="unfinished" />
</message>
<message>
<source>Makes points of a table as a laboratory or spreadsheet saved it. Use it first, and read its log, which says what was detected. Values below a detection limit, and ranges, get fields for their limits.</source>
<translation>Cria pontos a partir de uma tabela tal como um laboratório ou uma planilha a salvou. Use-o primeiro e leia o registro, que diz o que foi detectado. Valores abaixo de um limite de detecção, e intervalos, recebem campos para os seus limites.</translation>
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
<translation>Exatidão de mapas</translation>
</message>
<message>
<source>Map of the rates</source>
<translation type="unfinished" />
</message>
<message>
<source>Map soil properties (automatic)</source>
<translation>Mapear propriedades do solo (automático)</translation>
</message>
<message>
<source>Map unit</source>
<translation type="unfinished" />
</message>
<message>
<source>Map unit means</source>
<translation>Médias das unidades de mapeamento</translation>
</message>
<message>
<source>Map with class means</source>
<translation>Mapa com as médias das classes</translation>
</message>
<message>
<source>Mapped value field</source>
<translation>Campo do valor mapeado</translation>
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
<translation>Mapeia uma propriedade como uma tendência em rasters de covariáveis, classes do mapa ou coordenadas, mais os resíduos krigados. Use-a quando algo conhecido em toda parte, como a altitude ou um mapa de sensor, explica parte da propriedade. A variância inclui a incerteza da tendência e, com a transformação logarítmica, é dos logaritmos.</translation>
</message>
<message>
<source>Maps a property from exact values together with values known only as an interval, such as below the detection limit or deeper than the auger. Use it instead of dropping such samples or putting in half the limit, which both bias the map. With the log transform the prediction is on the original scale, and the variance is of the logs.</source>
<translation>Mapeia uma propriedade a partir de valores exatos e de valores conhecidos só como intervalo, como abaixo do limite de detecção ou além do alcance do trado. Use-a em vez de descartar essas amostras ou de usar metade do limite, pois ambos enviesam o mapa. Com a transformação logarítmica, a predição está na escala original e a variância é dos logaritmos.</translation>
</message>
<message>
<source>Maps a property from its own samples and those of a second, correlated one. Use it when the second is cheaper and known at more places, such as a sensor's readings along tracks; if it is a raster, use universal kriging. With both at the same places only, it gains little over ordinary kriging.</source>
<translation>Mapeia uma propriedade a partir das suas amostras e das de uma segunda, correlacionada. Use-a quando a segunda é mais barata e conhecida em mais locais, como as leituras de um sensor ao longo de passadas; se for um raster, use a krigagem universal. Com ambas só nos mesmos locais, ganha pouco em relação à krigagem ordinária.</translation>
</message>
<message>
<source>Maps a property from point samples alone, with the variance of each prediction. Use it to set the model yourself, or to have a map that other methods must beat. It also gives the means of blocks and polygons, and with the log transform the prediction is back on the original scale while the variance is of the logs.</source>
<translation>Mapeia uma propriedade só a partir de amostras pontuais, com a variância de cada predição. Use-a para definir o modelo você mesmo, ou para ter um mapa que os outros métodos precisam superar. Também dá as médias de blocos e polígonos e, com a transformação logarítmica, a predição volta à escala original enquanto a variância é dos logaritmos.</translation>
</message>
<message>
<source>Maps a property from samples and from the values of a soil map's polygons or classes together, honouring both. It pays when the areal values carry information that the samples lack, such as an earlier survey, and most of all where samples are few. Class means taken from these same samples add little, and must come with their error variances.</source>
<translation>Mapeia uma propriedade a partir de amostras e dos valores dos polígonos ou classes de um mapa de solos, respeitando ambos. Compensa quando os valores de área trazem informação que falta às amostras, como um levantamento anterior, sobretudo onde há poucas amostras. Médias de classe tiradas destas mesmas amostras acrescentam pouco e devem vir com as variâncias dos seus erros.</translation>
</message>
<message>
<source>Maps any number of properties in one run, with limits and a verdict on each map. Start here: it averages over variograms, transforms and uses of your covariates and soil map, so there is nothing to choose. Values below a detection limit are used as such, if Import samples has read them.</source>
<translation>Mapeia qualquer número de propriedades de uma vez, com limites e um veredito sobre cada mapa. Comece aqui: faz a média sobre variogramas, transformações e usos das suas covariáveis e do mapa de solos, de modo que não há nada a escolher. Valores abaixo de um limite de detecção são usados como tais, se tiverem sido lidos por Importar amostras.</translation>
</message>
<message>
<source>Maps how a property changed between two surveys, and says for each zone whether a change is shown. Both dates are modelled together, whether all, some or none of the places were sampled again. If no change is shown, it says how large one would have had to be.</source>
<translation>Mapeia como uma propriedade mudou entre dois levantamentos e diz, para cada zona, se há mudança demonstrada. As duas datas são modeladas em conjunto, tenham sido reamostrados todos, alguns ou nenhum dos locais. Se não há mudança demonstrada, diz qual teria de ser o seu tamanho.</translation>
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
<translation>Distância máxima</translation>
</message>
<message>
<source>Mean</source>
<translation>Média</translation>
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
<translation>Variância média de krigagem</translation>
</message>
<message>
<source>Mean of the predictions</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean on the working scale</source>
<translation>Média na escala de trabalho</translation>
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
<translation>Medida de qualidade</translation>
</message>
<message>
<source>Measured field</source>
<translation>Campo medido</translation>
</message>
<message>
<source>Measurement-error variance field</source>
<translation>Campo da variância do erro de medição</translation>
</message>
<message>
<source>Measurement-error variance fields</source>
<translation>Campos da variância do erro de medição</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Median standardised squared error</source>
<translation>Mediana do erro quadrático padronizado</translation>
</message>
<message>
<source>Median within the block</source>
<translation>Mediana dentro do bloco</translation>
</message>
<message>
<source>Median θ</source>
<translation type="unfinished" />
</message>
<message>
<source>Membership</source>
<translation>Pertinência</translation>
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
<translation>Desajuste do variograma do campo</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>Model-assisted kriging</source>
<translation>Krigagem assistida por modelo</translation>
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
<translation>Com mais é mais rápido, mas partilham o padrão geral.</translation>
</message>
<message>
<source>More outputs</source>
<translation>Mais saídas</translation>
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
<translation>Classe mais provável</translation>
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
<translation>Quase ótima</translation>
</message>
<message>
<source>Nearest neighbour</source>
<translation type="unfinished" />
</message>
<message>
<source>Nearest observations to use</source>
<translation>Observações mais próximas a usar</translation>
</message>
<message>
<source>Nearest samples and cells to use</source>
<translation>Amostras e células mais próximas a usar</translation>
</message>
<message>
<source>Nearest samples to use</source>
<translation>Amostras mais próximas a usar</translation>
</message>
<message>
<source>Nearest samples to use (0: all)</source>
<translation>Amostras mais próximas a usar (0: todas)</translation>
</message>
<message>
<source>Negative numbers are detection limits</source>
<translation>Números negativos são limites de detecção</translation>
</message>
<message>
<source>Neighbouring points will be correlated</source>
<translation>Pontos vizinhos serão correlacionados</translation>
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
<translation>Novos, incluindo os próximos.</translation>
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
<translation>Nenhuma</translation>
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
<translation>Nenhum, como no artigo</translation>
</message>
<message>
<source>Normal errors</source>
<translation>Erros normais</translation>
</message>
<message>
<source>Normal quantile</source>
<translation type="unfinished" />
</message>
<message>
<source>Normal score</source>
<translation>Escore normal</translation>
</message>
<message>
<source>Not mapped. {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>Not so if large parts are out of reach.</source>
<translation>Não é o caso se grandes partes forem inacessíveis.</translation>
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
<translation>Efeito pepita</translation>
</message>
<message>
<source>Number of points</source>
<translation>Número de pontos</translation>
</message>
<message>
<source>Number of realisations</source>
<translation>Número de realizações</translation>
</message>
<message>
<source>Number of zones</source>
<translation>Número de zonas</translation>
</message>
<message>
<source>Numbers may be stored as text.</source>
<translation>Os números podem estar armazenados como texto.</translation>
</message>
<message>
<source>Numbers or classes that both the samples and the targets have. They cannot give rasters.</source>
<translation>Números ou classes que tanto as amostras como os alvos têm. Não podem gerar rasters.</translation>
</message>
<message>
<source>Observations further off are not used. Cells with none get the map's probabilities.</source>
<translation>Observações mais distantes não são usadas. Células sem nenhuma recebem as probabilidades do mapa.</translation>
</message>
<message>
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<source>Observed class field</source>
<translation>Campo da classe observada</translation>
</message>
<message>
<source>Octile skew</source>
<translation>Assimetria dos octis</translation>
</message>
<message>
<source>Of a connected part. When empty, a hundredth of the whole area.</source>
<translation>De uma parte contígua. Se vazio, um centésimo de toda a área.</translation>
</message>
<message>
<source>Of a polygon. When empty, 1,000 m², or a hundredth of a small field.</source>
<translation>De um polígono. Se vazia, 1000 m², ou um centésimo de um talhão pequeno.</translation>
</message>
<message>
<source>Of fine earth, from the surface to each depth. When empty, it follows the first group's mean.</source>
<translation>De terra fina, da superfície até cada profundidade. Se vazia, segue a média do primeiro grupo.</translation>
</message>
<message>
<source>Of the bands or layers, such as (6.5 - pH) * 2000. With a table, it gives the value to look up.</source>
<translation>Das bandas ou camadas, como (6.5 - pH) * 2000. Com uma tabela, dá o valor a procurar.</translation>
</message>
<message>
<source>Of the cases that got some probability, that share should come true. Points below the line at the right mean overconfidence. The bars are 90% limits.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the change at a point.</source>
<translation>Da mudança em um ponto.</translation>
</message>
<message>
<source>Of the dry fine earth, in g/cm³.</source>
<translation>Da terra fina seca, em g/cm³.</translation>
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
<translation>Do intervalo de predição, entre 0 e 1.</translation>
</message>
<message>
<source>Of the prediction interval, on the original scale.</source>
<translation>Do intervalo de predição, na escala original.</translation>
</message>
<message>
<source>Of the realisations, on the original scale.</source>
<translation>Das realizações, na escala original.</translation>
</message>
<message>
<source>Of the realisations, on their own scale.</source>
<translation>Das realizações, na sua própria escala.</translation>
</message>
<message>
<source>Of the realisations.</source>
<translation>Das realizações.</translation>
</message>
<message>
<source>Of the same area.</source>
<translation>Da mesma área.</translation>
</message>
<message>
<source>Of the spline. Any value but 0.1 gives the spline in the place of the monotone curve.</source>
<translation>Do spline. Qualquer valor diferente de 0,1 dá o spline em vez da curva monótona.</translation>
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
<translation>Um para cada campo a mapear, na mesma ordem. Os mapas são então das propriedades sem erro.</translation>
</message>
<message>
<source>One per class; one for all; or one shape for all, scaled to each class's variance. Automatic takes the best in cross-validation.</source>
<translation>Um por classe; um para todas; ou uma forma para todas, escalada à variância de cada classe. O automático escolhe o melhor na validação cruzada.</translation>
</message>
<message>
<source>One realisation says nothing about uncertainty, so variances are left empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>One self-contained page: what was done, with plots, tables and warnings.</source>
<translation>Uma página completa em si: o que foi feito, com gráficos, tabelas e avisos.</translation>
</message>
<message>
<source>Only '{before}' and '{after}' are compared, and the {count} samples of {others} are left out. BEFORE and AFTER choose the two.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only cells that touch these polygons are computed. When mask and extent are empty, the map is the mask.</source>
<translation>Só são calculadas as células que tocam estes polígonos. Se a máscara e a extensão estiverem vazias, o mapa é a máscara.</translation>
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
<translation>Abrir a fazenda de exemplo</translation>
</message>
<message>
<source>Open the example of the Jura</source>
<translation>Abrir o exemplo do Jura</translation>
</message>
<message>
<source>Open the example of two surveys</source>
<translation>Abrir o exemplo de dois levantamentos</translation>
</message>
<message>
<source>Optimum</source>
<translation>Ótima</translation>
</message>
<message>
<source>Optimum gives more points where the property varies more. Near-optimum also gives every stratum two. Equal suits a comparison of the strata.</source>
<translation>A ótima dá mais pontos onde a propriedade varia mais. A quase ótima também dá dois a cada estrato. A igual convém para comparar os estratos.</translation>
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
<translation>Ordem das classes</translation>
</message>
<message>
<source>Ordinary cokriging</source>
<translation>Cokrigagem ordinária</translation>
</message>
<message>
<source>Ordinary kriging</source>
<translation>Krigagem ordinária</translation>
</message>
<message>
<source>Ordinary kriging of the logs</source>
<translation type="unfinished" />
</message>
<message>
<source>Ordinary kriging with a variogram from random pairs, whose variance includes the uncertainty of that variogram. Use it when the variogram rests on few data, so that the kriging variance alone would be too hopeful. With the log transform, both variances are of the logs.</source>
<translation>Krigagem ordinária com um variograma de pares aleatórios, cuja variância inclui a incerteza desse variograma. Use-a quando o variograma se baseia em poucos dados, de modo que a variância de krigagem sozinha seria otimista demais. Com a transformação logarítmica, as duas variâncias são dos logaritmos.</translation>
</message>
<message>
<source>Other designs</source>
<translation>Outros delineamentos</translation>
</message>
<message>
<source>Other marks for no value</source>
<translation>Outras marcas de valor ausente</translation>
</message>
<message>
<source>Other parts to estimate for. They may cut across strata.</source>
<translation>Outras partes para as quais estimar. Podem atravessar estratos.</translation>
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
<translation>Pares por distância</translation>
</message>
<message>
<source>Part</source>
<translation type="unfinished" />
</message>
<message>
<source>Partial sill</source>
<translation>Contribuição</translation>
</message>
<message>
<source>Pentaspherical</source>
<translation>Pentaesférico</translation>
</message>
<message>
<source>Pilot sample</source>
<translation>Amostra piloto</translation>
</message>
<message>
<source>Places pairs of points at random, at a few chosen distances. Use it to estimate a variogram with a known sampling error, from some tens of pairs. Add the measured values to its points, and give them to Variogram from pairs or to model-assisted kriging.</source>
<translation>Coloca pares de pontos ao acaso, a algumas distâncias escolhidas. Use-o para estimar um variograma com erro amostral conhecido, a partir de algumas dezenas de pares. Acrescente os valores medidos aos pontos e passe-os a Variograma de pares ou à krigagem assistida por modelo.</translation>
</message>
<message>
<source>Places sample points at random in an area, with or without strata. Use it when you want means, or the accuracy of a map, with errors that hold whatever the model. Give a new seed for each survey, and never move or drop a point afterwards.</source>
<translation>Coloca pontos de amostragem ao acaso em uma área, com ou sem estratos. Use-o quando quiser médias, ou a exatidão de um mapa, com erros válidos seja qual for o modelo. Dê uma nova semente a cada levantamento, e nunca mova nem descarte um ponto depois.</translation>
</message>
<message>
<source>Plain mean</source>
<translation type="unfinished" />
</message>
<message>
<source>Point</source>
<translation>Ponto</translation>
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
<translation>Os pontos podem ser colocados ao acaso</translation>
</message>
<message>
<source>Points cannot be placed at random, so spread them as evenly as access allows.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points to predict at, or polygons to predict the mean of.</source>
<translation>Pontos onde predizer, ou polígonos cuja média predizer.</translation>
</message>
<message>
<source>Points with a probability for each class.</source>
<translation>Pontos com uma probabilidade para cada classe.</translation>
</message>
<message>
<source>Points with an observed class. Of several at one place, the commonest class counts.</source>
<translation>Pontos com uma classe observada. De vários no mesmo local, vale a classe mais comum.</translation>
</message>
<message>
<source>Points, in the order of recording.</source>
<translation>Pontos, na ordem de gravação.</translation>
</message>
<message>
<source>Polygons</source>
<translation type="unfinished" />
</message>
<message>
<source>Polygons in WGS 84 with the field rate. For a terminal, save them as a shapefile.</source>
<translation>Polígonos em WGS 84 com o campo rate. Para um terminal, salve-os como shapefile.</translation>
</message>
<message>
<source>Polygons overlap in {share:.2%} of the map. There a place is in the unit of the smaller one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Polygons to fill with the grid that meets the target.</source>
<translation>Polígonos a preencher com a grade que atinge a meta.</translation>
</message>
<message>
<source>Polygons, such as fields or the units of a map.</source>
<translation>Polígonos, como talhões ou as unidades de um mapa.</translation>
</message>
<message>
<source>Polygons. A cell belongs to the polygon under its centre; of overlapping polygons, to the smallest.</source>
<translation>Polígonos. Uma célula pertence ao polígono sob o seu centro; entre polígonos sobrepostos, ao menor.</translation>
</message>
<message>
<source>Pooled</source>
<translation>Conjunto</translation>
</message>
<message>
<source>Pooled and standardised</source>
<translation>Conjunto e padronizado</translation>
</message>
<message>
<source>Pooled variogram within classes</source>
<translation>Variograma conjunto dentro das classes</translation>
</message>
<message>
<source>Pooled: </source>
<translation type="unfinished" />
</message>
<message>
<source>Power</source>
<translation>Potência</translation>
</message>
<message>
<source>Practical range</source>
<translation>Alcance prático</translation>
</message>
<message>
<source>Practical range ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Precision relative to simple random sampling</source>
<translation>Precisão em relação à amostragem aleatória simples</translation>
</message>
<message>
<source>Predict classes (BME)</source>
<translation>Predizer classes (BME)</translation>
</message>
<message>
<source>Predict the mean of a square of this side around each cell centre or target point.</source>
<translation>Predizer a média de um quadrado com este lado em torno de cada centro de célula ou ponto alvo.</translation>
</message>
<message>
<source>Predicted</source>
<translation>Predito</translation>
</message>
<message>
<source>Prediction</source>
<translation>Predição</translation>
</message>
<message>
<source>Prediction variance</source>
<translation>Variância da predição</translation>
</message>
<message>
<source>Prediction variance of the logs</source>
<translation type="unfinished" />
</message>
<message>
<source>Predictions at the targets</source>
<translation>Predições nos alvos</translation>
</message>
<message>
<source>Prepare</source>
<translation>Preparar</translation>
</message>
<message>
<source>Prescription</source>
<translation>Prescrição</translation>
</message>
<message>
<source>Prescription for a spreader</source>
<translation>Prescrição para um distribuidor</translation>
</message>
<message>
<source>Preview: from {low} (dark) to {high}</source>
<translation>Prévia: de {low} (escuro) a {high}</translation>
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
<translation>Probabilidade de excedência</translation>
</message>
<message>
<source>Probability of exceedance to act on</source>
<translation>Probabilidade de excedência para agir</translation>
</message>
<message>
<source>Probability of the class at both places</source>
<translation type="unfinished" />
</message>
<message>
<source>Probability sample</source>
<translation>Amostra probabilística</translation>
</message>
<message>
<source>Product</source>
<translation>Produto</translation>
</message>
<message>
<source>Product needed</source>
<translation>Produto necessário</translation>
</message>
<message>
<source>Profile</source>
<translation type="unfinished" />
</message>
<message>
<source>Profile depths</source>
<translation>Profundidades de perfis</translation>
</message>
<message>
<source>Profile field</source>
<translation>Campo do perfil</translation>
</message>
<message>
<source>Profile {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>Profiles</source>
<translation>Perfis</translation>
</message>
<message>
<source>Profiles that lack a stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Properties</source>
<translation>Propriedades</translation>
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
<translation>Efeito pepita puro</translation>
</message>
<message>
<source>Purity</source>
<translation type="unfinished" />
</message>
<message>
<source>Purity in cross-validation</source>
<translation>Pureza na validação cruzada</translation>
</message>
<message>
<source>Purity of the map alone</source>
<translation>Pureza só do mapa</translation>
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
<translation>Qualidade por espaçamento</translation>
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
<translation>Pares aleatórios</translation>
</message>
<message>
<source>Random pairs let the variogram's own uncertainty be added to the kriging variance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Random seed</source>
<translation>Semente aleatória</translation>
</message>
<message>
<source>Random subsets of each size</source>
<translation>Subconjuntos aleatórios de cada tamanho</translation>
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
<translation>Rasters para a krigagem universal e a automática.</translation>
</message>
<message>
<source>Rasters of any resolution and CRS, such as sensor maps. Each band counts, and useless ones do no harm.</source>
<translation>Rasters de qualquer resolução e SRC, como mapas de sensores. Cada banda conta, e as inúteis não prejudicam.</translation>
</message>
<message>
<source>Rasters of any resolution and CRS.</source>
<translation>Rasters de qualquer resolução e SRC.</translation>
</message>
<message>
<source>Rasters of any resolution and CRS. All bands count alike.</source>
<translation>Rasters de qualquer resolução e SRC. Todas as bandas contam igualmente.</translation>
</message>
<message>
<source>Rasters of any resolution and CRS. Each band is a term. Where one has no value, nor has the map.</source>
<translation>Rasters de qualquer resolução e SRC. Cada banda é um termo. Onde uma não tem valor, o mapa também não tem.</translation>
</message>
<message>
<source>Rasters of classes</source>
<translation>Rasters de classes</translation>
</message>
<message>
<source>Rasters of {cells:,} cells need about {needed:,.1f} MB, but '{folder}' has {free:,.1f} MB free. Free some disk space, or use a cell size such as {size:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rasters such as height or wetness. They count as far as they help to predict held-out samples.</source>
<translation>Rasters como altitude ou umidade. Contam na medida em que ajudam a prever amostras deixadas de fora.</translation>
</message>
<message>
<source>Rate</source>
<translation>Dose</translation>
</message>
<message>
<source>Rate ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate field</source>
<translation>Campo da dose</translation>
</message>
<message>
<source>Rate where there is no value</source>
<translation>Dose onde não há valor</translation>
</message>
<message>
<source>Rates are its multiples. When empty, a formula gets about eight.</source>
<translation>As doses são seus múltiplos. Se vazio, uma fórmula recebe cerca de oito.</translation>
</message>
<message>
<source>Ratio</source>
<translation>Razão</translation>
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
<translation>Leituras</translation>
</message>
<message>
<source>Realisations</source>
<translation>Realizações</translation>
</message>
<message>
<source>Realisations per chain</source>
<translation>Realizações por cadeia</translation>
</message>
<message>
<source>Reason</source>
<translation>Motivo</translation>
</message>
<message>
<source>Recommends how to sample and how to estimate, from seven questions. Use it before anything else, when you plan a survey. The questions are those of Brus (1993, chapter 8); the tree is rebuilt from his text, not copied from his figure.</source>
<translation>Recomenda como amostrar e como estimar, a partir de sete perguntas. Use-o antes de tudo, ao planejar um levantamento. As perguntas são as de Brus (1993, capítulo 8); a árvore foi reconstruída do seu texto, e não copiada da sua figura.</translation>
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
<translation>Massa de referência (t/ha)</translation>
</message>
<message>
<source>Rejected readings</source>
<translation>Leituras rejeitadas</translation>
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
<translation>Remover</translation>
</message>
<message>
<source>Repaired {count} invalid polygons of '{name}'.</source>
<translation type="unfinished" />
</message>
<message>
<source>Report</source>
<translation>Relatório</translation>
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
<translation>Krigagem de resíduos</translation>
</message>
<message>
<source>Residuals are kriged from {samples}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Residuals vary more in some classes</source>
<translation>Os resíduos variam mais em algumas classes</translation>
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
<translation>Certas em média em amostras repetidas, seja como for o solo.</translation>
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
<translation>Linha do cabeçalho</translation>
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
<translation>Pontos de amostragem</translation>
</message>
<message>
<source>Sample points. Those without a value are skipped, and those at one place are averaged.</source>
<translation>Pontos de amostragem. Os que não têm valor são ignorados, e dos que estão no mesmo local tira-se a média.</translation>
</message>
<message>
<source>Sample sizes to try</source>
<translation>Tamanhos de amostra a testar</translation>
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
<translation>Amostras</translation>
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
<translation>Amostras mais distantes não são usadas. Células sem nenhuma ficam sem dados.</translation>
</message>
<message>
<source>Samples in the band</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples in uncertainty zones</source>
<translation>Amostras nas zonas de incerteza</translation>
</message>
<message>
<source>Samples of the second variable</source>
<translation>Amostras da segunda variável</translation>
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
<translation>As amostras até esta distância de um limite servem para avaliá-lo. Se vazio, as 100 a 400 mais próximas.</translation>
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
<translation>Amostragem</translation>
</message>
<message>
<source>Sampling density</source>
<translation>Densidade de amostragem</translation>
</message>
<message>
<source>Sampling grid</source>
<translation>Grade de amostragem</translation>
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
<translation>Salvar arquivo de variograma…</translation>
</message>
<message>
<source>Saved as '{path}'.</source>
<translation>Salvo como '{path}'.</translation>
</message>
<message>
<source>Says how much there is in each zone, and what share of it is over a threshold, with limits. It draws possible maps, each under its own variogram and transform, so there is nothing to choose. Several fields are drawn together, and a formula can turn them into a stock.</source>
<translation>Diz quanto há em cada zona e que parte dela está acima de um limiar, com limites. Sorteia mapas possíveis, cada um com seu próprio variograma e transformação, de modo que não há nada a escolher. Vários campos são sorteados em conjunto, e uma fórmula pode convertê-los em um estoque.</translation>
</message>
<message>
<source>Scale the variogram to the residual variance of each class.</source>
<translation>Escalar o variograma à variância residual de cada classe.</translation>
</message>
<message>
<source>Search radius</source>
<translation>Raio de busca</translation>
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
<translation>Amostras selecionadas no mapa: {count:,}.</translation>
</message>
<message>
<source>Semicolon</source>
<translation>Ponto e vírgula</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semivariância</translation>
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
<translation>Os perfis rasos terminam em rocha</translation>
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
<translation>Fração de pontos próximos</translation>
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
<translation>Parcela da variância em degraus</translation>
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
<translation>Planilha</translation>
</message>
<message>
<source>Sheet: '{name}', of {count}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shift before taking logs</source>
<translation>Deslocamento antes do logaritmo</translation>
</message>
<message>
<source>Shift of the second variable</source>
<translation>Deslocamento da segunda variável</translation>
</message>
<message>
<source>Shortest lag</source>
<translation>Menor distância</translation>
</message>
<message>
<source>Shows how a property varies with distance, and fits the model that kriging needs. The kriging algorithms fit one by themselves, so use this to see the evidence, to steer the fit, or to save a model for reuse. With a soil map it also fits a variogram within each class, and one pooled over the classes.</source>
<translation>Mostra como uma propriedade varia com a distância e ajusta o modelo de que a krigagem precisa. Os algoritmos de krigagem ajustam um sozinhos, por isso use este para ver as evidências, orientar o ajuste ou salvar um modelo. Com um mapa de solos, ajusta também um variograma em cada classe e um conjunto para todas.</translation>
</message>
<message>
<source>Shows how good a kriged map will be for a range of grid spacings, and finds the widest that meets your target. Use it before a survey, with a variogram from a similar area or from earlier samples. For a skewed property choose the log transform, and the limits become shares of the value.</source>
<translation>Mostra quão bom será um mapa krigado para vários espaçamentos da grade, e encontra o maior que atinge a sua meta. Use-o antes de um levantamento, com um variograma de uma área semelhante ou de amostras anteriores. Para uma propriedade assimétrica escolha a transformação logarítmica, e os limites passam a ser frações do valor.</translation>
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
<translation>Cokrigagem simples</translation>
</message>
<message>
<source>Simple indicator kriging needs variograms with a sill. Use bounded models.</source>
<translation type="unfinished" />
</message>
<message>
<source>Simple kriging</source>
<translation>Krigagem simples</translation>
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
<translation>Aleatório simples</translation>
</message>
<message>
<source>Simple random sampling</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulate a property (Gaussian)</source>
<translation>Simular uma propriedade (gaussiana)</translation>
</message>
<message>
<source>Simulate a property (Markov random field)</source>
<translation>Simular uma propriedade (campo aleatório de Markov)</translation>
</message>
<message>
<source>Simulate classes (BME)</source>
<translation>Simular classes (BME)</translation>
</message>
<message>
<source>Simulate classes (Markov random field)</source>
<translation>Simular classes (campo aleatório de Markov)</translation>
</message>
<message>
<source>Simulate classes (indicator)</source>
<translation>Simular classes (indicadores)</translation>
</message>
<message>
<source>Simulated class maps</source>
<translation>Mapas de classes simulados</translation>
</message>
<message>
<source>Simulation</source>
<translation>Simulação</translation>
</message>
<message>
<source>Simulation needs from 1 to {most} neighbours. Change NEIGHBOURS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skewness</source>
<translation>Assimetria</translation>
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
<translation>As suaves convêm a uma máquina.</translation>
</message>
<message>
<source>Smoothing (lambda)</source>
<translation>Suavização (lambda)</translation>
</message>
<message>
<source>Smoothing of the map's table</source>
<translation>Suavização da tabela do mapa</translation>
</message>
<message>
<source>Smoothing spline</source>
<translation type="unfinished" />
</message>
<message>
<source>Smoothness</source>
<translation>Suavidade</translation>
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
<translation>Classes de solo</translation>
</message>
<message>
<source>Soil map</source>
<translation>Mapa de solos</translation>
</message>
<message>
<source>Soil map and samples</source>
<translation>Mapa de solos e amostras</translation>
</message>
<message>
<source>Soil map as a raster</source>
<translation>Mapa de solos como raster</translation>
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
<translation>Estoques do solo</translation>
</message>
<message>
<source>Solver</source>
<translation>Método de solução</translation>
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
<translation>Espaços</translation>
</message>
<message>
<source>Spacing</source>
<translation type="unfinished" />
</message>
<message>
<source>Spacings</source>
<translation>Espaçamentos</translation>
</message>
<message>
<source>Spacings must be more than 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Spatial variance</source>
<translation>Variância espacial</translation>
</message>
<message>
<source>Spherical</source>
<translation>Esférico</translation>
</message>
<message>
<source>Spreads sample points evenly over an area of any shape, or adds them where an existing survey is thinnest. Use it when the aim is a map, and not a mean with its error. The points are numbered in a short walking order, and can be saved as GPX.</source>
<translation>Espalha pontos de amostragem uniformemente por uma área de qualquer forma, ou acrescenta-os onde um levantamento existente é mais ralo. Use-o quando o objetivo é um mapa, e não uma média com o seu erro. Os pontos são numerados em uma ordem curta de caminhada e podem ser salvos como GPX.</translation>
</message>
<message>
<source>Square</source>
<translation>Quadrada</translation>
</message>
<message>
<source>Standard deviation</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard deviation field</source>
<translation>Campo do desvio padrão</translation>
</message>
<message>
<source>Standard error</source>
<translation>Erro padrão</translation>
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
<translation>Passo</translation>
</message>
<message>
<source>Steps at the boundaries</source>
<translation>Degraus nos limites</translation>
</message>
<message>
<source>Stock (t/ha)</source>
<translation type="unfinished" />
</message>
<message>
<source>Stocks</source>
<translation>Estoques</translation>
</message>
<message>
<source>Stones field</source>
<translation>Campo das pedras</translation>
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
<translation>Estratos da amostra</translation>
</message>
<message>
<source>Strategies</source>
<translation>Estratégias</translation>
</message>
<message>
<source>Strategy</source>
<translation>Estratégia</translation>
</message>
<message>
<source>Stratified kriging</source>
<translation>Krigagem estratificada</translation>
</message>
<message>
<source>Stratified random</source>
<translation>Aleatório estratificado</translation>
</message>
<message>
<source>Stratum field</source>
<translation>Campo do estrato</translation>
</message>
<message>
<source>Such as 0 for a content.</source>
<translation>Como 0 para um teor.</translation>
</message>
<message>
<source>Such as 1 Nug + 9 Sph(400). With one, the points are moved to lower the mean kriging variance.</source>
<translation>Como 1 Nug + 9 Sph(400). Com um modelo, os pontos são movidos para reduzir a variância média de krigagem.</translation>
</message>
<message>
<source>Such as 100 for a percentage.</source>
<translation>Como 100 para uma porcentagem.</translation>
</message>
<message>
<source>Such as 100 for sand, silt and clay. The predictions then add up to it everywhere.</source>
<translation>Como 100 para areia, silte e argila. As predições somam então esse valor em toda parte.</translation>
</message>
<message>
<source>Such as Pb=85; Zn=140. They overrule the threshold.</source>
<translation>Como Pb=85; Zn=140. Prevalecem sobre o limiar.</translation>
</message>
<message>
<source>Such as land use, or a soil map.</source>
<translation>Como o uso da terra, ou um mapa de solos.</translation>
</message>
<message>
<source>Such as organic carbon, in the dry fine earth.</source>
<translation>Como o carbono orgânico, na terra fina seca.</translation>
</message>
<message>
<source>Such as the year or the season. The rows with each of its values are treated apart.</source>
<translation>Como o ano ou a safra. As linhas com cada um de seus valores são tratadas separadamente.</translation>
</message>
<message>
<source>Such as windows-1250. When empty, it is detected.</source>
<translation>Como windows-1250. Se vazio, é detectada.</translation>
</message>
<message>
<source>Such as: -9999; lost</source>
<translation>Por exemplo: -9999; perdido</translation>
</message>
<message>
<source>Such as: 0.8, 1.5. They cut the values into ordered classes.</source>
<translation>Por exemplo: 0.8, 1.5. Dividem os valores em classes ordenadas.</translation>
</message>
<message>
<source>Such as: 10, 100, 500. When empty, three D-optimal lags.</source>
<translation>Por exemplo: 10, 100, 500. Se vazio, três distâncias D-ótimas.</translation>
</message>
<message>
<source>Such as: 50, 100, 200. It takes much longer.</source>
<translation>Por exemplo: 50, 100, 200. Demora muito mais.</translation>
</message>
<message>
<source>Such as: 50, 100, 200. When empty, 20 spacings up to beyond the variogram's range.</source>
<translation>Por exemplo: 50, 100, 200. Se vazio, 20 espaçamentos até além do alcance do variograma.</translation>
</message>
<message>
<source>Such as: W; Urban. They give no datum, and their cells have no value.</source>
<translation>Por exemplo: W; Urbano. Não fornecem dado, e as suas células ficam sem valor.</translation>
</message>
<message>
<source>Sum of the layers</source>
<translation>Soma das camadas</translation>
</message>
<message>
<source>Summarise realisations</source>
<translation>Resumir realizações</translation>
</message>
<message>
<source>Summary</source>
<translation>Resumo</translation>
</message>
<message>
<source>Summary per zone</source>
<translation>Resumo por zona</translation>
</message>
<message>
<source>Survey field</source>
<translation>Campo do levantamento</translation>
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
<translation>Varreduras entre realizações</translation>
</message>
<message>
<source>Sweeps of a chain before its first realisation.</source>
<translation>Varreduras de uma cadeia antes da primeira realização.</translation>
</message>
<message>
<source>Systematic, from a random start</source>
<translation>Sistemático, com início aleatório</translation>
</message>
<message>
<source>Tab</source>
<translation>Tabulação</translation>
</message>
<message>
<source>Table</source>
<translation>Tabela</translation>
</message>
<message>
<source>Table of rates</source>
<translation>Tabela de doses</translation>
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
<translation>Retira as falhas do registro de um sensor ou monitor de colheita: posições erradas, leituras com a máquina parada, valores impossíveis, picos, sequências de zeros e leituras baixas no início ou no fim de uma passada. Use antes de mapear esse registro, com as linhas na ordem de gravação. Cada linha é mantida, ou rejeitada com seu motivo.</translation>
</message>
<message>
<source>Takes the values of a soil map as a trend, and adds the kriged differences between the samples and that trend. Use it when classes differ in level but the variation about that level carries on across boundaries. Unlike area-and-point kriging, it does not keep the areal means.</source>
<translation>Toma os valores de um mapa de solos como tendência e soma as diferenças krigadas entre as amostras e essa tendência. Use-a quando as classes diferem no nível, mas a variação em torno dele continua através dos limites. Ao contrário da krigagem de áreas e pontos, não mantém as médias das áreas.</translation>
</message>
<message>
<source>Target</source>
<translation>Meta</translation>
</message>
<message>
<source>Target points or polygons</source>
<translation>Pontos ou polígonos alvo</translation>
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
<translation>Texto com intervalos e as suas probabilidades, como 0..10: 0.2; 10..30: 0.8.</translation>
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
<translation>Esse número em cada unidade</translation>
</message>
<message>
<source>That takes some 100 to 150 samples.</source>
<translation>Isso exige cerca de 100 a 150 amostras.</translation>
</message>
<message>
<source>That the true value is above the threshold.</source>
<translation>De que o valor verdadeiro esteja acima do limiar.</translation>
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
<translation>O a de Exp(a), para as distâncias D-ótimas. Se vazio, um quinto da maior distância.</translation>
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
<translation>Os valores de área como estão, ou suavizados por krigagem de área para ponto.</translation>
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
<translation>Os limites dos intervalos, de cima para baixo.</translation>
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
<translation>A classe de cada polígono. Maiúsculas e espaços nas pontas são ignorados, e 1 é igual a 1.0.</translation>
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
<translation>As classes são ordenadas</translation>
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
<translation>A direção do maior alcance, em graus a partir do norte, no sentido horário.</translation>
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
<translation>A variância do erro de cada amostra, nas unidades do campo medido ao quadrado. O mapa é então da propriedade sem erro, e um variograma digitado não deve incluir esse erro no efeito pepita.</translation>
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
<translation>A tabela exata cresce como classes elevadas ao número de vizinhos, por isso só serve para problemas pequenos.</translation>
</message>
<message>
<source>The expected squared error, in the squared units of each field.</source>
<translation>O erro quadrático esperado, nas unidades de cada campo ao quadrado.</translation>
</message>
<message>
<source>The expected squared error. With the log transform it is on the log scale.</source>
<translation>O erro quadrático esperado. Com a transformação logarítmica, está na escala logarítmica.</translation>
</message>
<message>
<source>The expected value of after less before.</source>
<translation>O valor esperado de depois menos antes.</translation>
</message>
<message>
<source>The expected value, always on the original scale.</source>
<translation>O valor esperado, sempre na escala original.</translation>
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
<translation>A família a ajustar, sempre com efeito pepita. O automático escolhe pelo AIC e pela validação cruzada.</translation>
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
<translation>O talhão. Se vazio, onde todas as camadas têm valores.</translation>
</message>
<message>
<source>The fields are parts of this sum</source>
<translation>Os campos são partes desta soma</translation>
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
<translation>Os arquivos estão em '{folder}'.</translation>
</message>
<message>
<source>The first band of each is judged.</source>
<translation>Avalia-se a primeira banda de cada um.</translation>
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
<translation>A grade começa no canto superior esquerdo. Se vazio, a extensão da máscara, do mapa ou das amostras.</translation>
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
<translation>As linhas de Caracterizar delineamentos, talvez com os campos type, d_a e d_b editados.</translation>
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
<translation>A média local à qual os resíduos são somados.</translation>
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
<translation>O mapa com o número de amostras n, mean e sd de cada classe. A variância do erro da média é error_var, e seria mean_var se as amostras fossem independentes.</translation>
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
<translation>O valor do mapa. Se vazio, o que as amostras dizem de cada classe.</translation>
</message>
<message>
<source>The maps hold</source>
<translation>Os mapas contêm</translation>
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
<translation>A média da propriedade em cada polígono ou classe. Se vazio, usam-se as médias das amostras por classe, com as suas variâncias como erros.</translation>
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
<translation>O método tal como publicado</translation>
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
<translation>Os modelos, para o parâmetro de arquivo de variograma de outros algoritmos.</translation>
</message>
<message>
<source>The monotone curve keeps each horizon's mean, and breaks at abrupt boundaries. The spline is smoother, but overshoots there. The sum is for amounts per layer, such as t/ha.</source>
<translation>A curva monótona mantém a média de cada horizonte e se interrompe em limites abruptos. O spline é mais suave, mas ali ultrapassa os valores. A soma é para quantidades por camada, como t/ha.</translation>
</message>
<message>
<source>The name '{name}' is unknown. Use one of: {known}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The new points, with their number, unit and kind. End the file in .gpx for a GPS receiver.</source>
<translation>Os novos pontos, com number, unit e kind. Termine o arquivo em .gpx para um receptor GPS.</translation>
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
<translation>As outras linhas, com o seu motivo.</translation>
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
<translation>A parte da variância que se deve ao variograma.</translation>
</message>
<message>
<source>The partial sills of variables 1 and 2 must be 0 or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>The plain dialog is used: {reason}</source>
<translation>É usado o diálogo padrão: {reason}</translation>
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
<translation>Os pontos de Pares aleatórios, com os seus valores.</translation>
</message>
<message>
<source>The points of a random design. Each counts once, also where two fell at one place.</source>
<translation>Os pontos de uma amostragem aleatória. Cada um conta uma vez, mesmo que dois tenham caído no mesmo local.</translation>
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
<translation>A propriedade do levantamento.</translation>
</message>
<message>
<source>The property to map. Numbers may be stored as text.</source>
<translation>A propriedade a mapear. Os números podem estar guardados como texto.</translation>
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
<translation>As unidades revisadas.</translation>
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
<translation>A mesma propriedade.</translation>
</message>
<message>
<source>The same seed and settings give the same result.</source>
<translation>A mesma semente e as mesmas opções dão o mesmo resultado.</translation>
</message>
<message>
<source>The sampled area</source>
<translation>A área amostrada</translation>
</message>
<message>
<source>The sampled area has a margin, and leaves out empty corners and large gaps.</source>
<translation>A área amostrada tem uma margem e deixa de fora cantos vazios e grandes lacunas.</translation>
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
<translation>O retângulo envolvente das amostras</translation>
</message>
<message>
<source>The samples' residuals are moved to the centres of their cells, one to a cell: {kept:,} of {count:,} are used.</source>
<translation type="unfinished" />
</message>
<message>
<source>The second variable.</source>
<translation>A segunda variável.</translation>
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
<translation>O menor alcance dividido pelo maior.</translation>
</message>
<message>
<source>The soil map did not help by more than chance: {ground}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The soil map helped</source>
<translation>O mapa de solos ajudou</translation>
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
<translation>As linhas válidas, tal como estavam.</translation>
</message>
<message>
<source>The spacing that you can afford is within the variogram's range.</source>
<translation>O espaçamento que você pode pagar está dentro do alcance do variograma.</translation>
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
<translation>A pilha contém</translation>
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
<translation>Os estratos são as classes do mapa.</translation>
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
<translation>Os alvos com &lt;campo&gt;_pred, _var, _lower e _upper.</translation>
</message>
<message>
<source>The targets with class, p_max and a probability per class. For polygons these are shares of the area.</source>
<translation>Os alvos com class, p_max e uma probabilidade por classe. Para polígonos, são frações da área.</translation>
</message>
<message>
<source>The targets with the fields pred, var, lower and upper; and median and p_exceed where they apply.</source>
<translation>Os alvos com os campos pred, var, lower e upper; e median e p_exceed quando se aplicam.</translation>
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
<translation>A variância é a dos blocos se houver um tamanho de bloco.</translation>
</message>
<message>
<source>The variance of the steps must be 0 or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variogram can be estimated well</source>
<translation>O variograma pode ser bem estimado</translation>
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
<translation>O variograma da própria propriedade. Se vazio, é ajustado às amostras.</translation>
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
<translation>A zona de cada célula, contada a partir de 1.</translation>
</message>
<message>
<source>The zones explain at most {share:.0%} of a layer's variance. Treating them apart will gain little.</source>
<translation type="unfinished" />
</message>
<message>
<source>The zones with their mean, their total and their share over the threshold, each with limits.</source>
<translation>As zonas com sua média, seu total e sua proporção acima do limiar, cada um com limites.</translation>
</message>
<message>
<source>The zones with their mean, total and share over the threshold, or with each class's share.</source>
<translation>As zonas com sua média, total e proporção acima do limiar, ou com a proporção de cada classe.</translation>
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
<translation>Os seus erros são reunidos.</translation>
</message>
<message>
<source>Their measured field</source>
<translation>O seu campo medido</translation>
</message>
<message>
<source>Their names, parted by semicolons.</source>
<translation>Os seus nomes, separados por ponto e vírgula.</translation>
</message>
<message>
<source>Their probability fields</source>
<translation>Os seus campos de probabilidade</translation>
</message>
<message>
<source>Their standard error and relative precision.</source>
<translation>O seu erro padrão e a sua precisão relativa.</translation>
</message>
<message>
<source>Their stated error must hold whatever the model</source>
<translation>O erro declarado deve valer seja qual for o modelo</translation>
</message>
<message>
<source>Their values do not look it. If the name is wrong, set DEPTH_UNIT.</source>
<translation type="unfinished" />
</message>
<message>
<source>Their variances</source>
<translation>As suas variâncias</translation>
</message>
<message>
<source>Then Ldc and LDc are two classes.</source>
<translation>Então Ldc e LDc são duas classes.</translation>
</message>
<message>
<source>Then nothing is stored below their last horizon. Otherwise they get no stock there.</source>
<translation>Então nada está armazenado abaixo do último horizonte. Caso contrário, ficam sem estoque ali.</translation>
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
<translation>Existe um bom mapa de solos</translation>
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
<translation>Nunca são convertidas.</translation>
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
<translation>Ficam ao lado de outro, para mostrar o variograma a curtas distâncias. Para um primeiro levantamento, use 0.1.</translation>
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
<translation>Ficam onde estão.</translation>
</message>
<message>
<source>Thickness-weighted mean</source>
<translation>Média ponderada pela espessura</translation>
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
<translation>Os da validação cruzada consideram assimetria, valores atípicos e partes que variam mais. O automático usa-os se o variograma for ajustado nesta execução e houver pelo menos 20 amostras.</translation>
</message>
<message>
<source>Three bands that sum to 1: the weight of the samples, of the cell's own area, and of the other areas.</source>
<translation>Três bandas que somam 1: o peso das amostras, da área da própria célula e das outras áreas.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Limiar</translation>
</message>
<message>
<source>Threshold of each field</source>
<translation>Limiar de cada campo</translation>
</message>
<message>
<source>Thresholds, for a numeric field</source>
<translation>Limiares, para um campo numérico</translation>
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
<translation>Para, em vez disso, estimar dela os desvios padrão.</translation>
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
<translation>Tolerância</translation>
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
<translation>Campo do topo</translation>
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
<translation>Totais e proporções (simulação automática)</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformação</translation>
</message>
<message>
<source>Transform of the second variable</source>
<translation>Transformação da segunda variável</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendência</translation>
</message>
<message>
<source>Triangular</source>
<translation>Triangular</translation>
</message>
<message>
<source>Tries every method that your layers allow at points that it has not seen. It maps with automatic kriging, unless another kriging is clearly better. The report says why that one was chosen, which others tie with it, and whether the soil map helped.</source>
<translation>Testa todos os métodos que as suas camadas permitem em pontos que eles não viram. Mapeia com a krigagem automática, a menos que outra krigagem seja claramente melhor. O relatório diz por que essa foi escolhida, quais empatam com ela e se o mapa de solos ajudou.</translation>
</message>
<message>
<source>Turns a map with one value per polygon or class, or a coarse raster, into a fine map that keeps the mean of every area. Use it when those values are all that you have. Samples, if given, serve only to fit the variogram; without them it is inferred from the areal values.</source>
<translation>Transforma um mapa com um valor por polígono ou classe, ou um raster grosseiro, em um mapa fino que mantém a média de cada área. Use-a quando esses valores são tudo o que você tem. As amostras, se houver, servem só para ajustar o variograma; sem elas, ele é inferido dos valores de área.</translation>
</message>
<message>
<source>Turns a row per horizon into a point per profile, with each property at standard or chosen depths. Use it before mapping, since horizons lie at other depths in every profile. A depth that a profile does not reach is left empty.</source>
<translation>Transforma uma linha por horizonte em um ponto por perfil, com cada propriedade em profundidades padrão ou escolhidas. Use-o antes de mapear, pois os horizontes ficam em profundidades diferentes em cada perfil. Uma profundidade que o perfil não alcança fica vazia.</translation>
</message>
<message>
<source>Turns a stack of realisations into a mean, limits and probabilities for each cell, and for each zone. Use it on the output of a simulation, or on the results of a model that you ran on every realisation. For zones it gives what kriging cannot: the whole distribution of a zone's mean or of its class shares.</source>
<translation>Transforma uma pilha de realizações em média, limites e probabilidades para cada célula e cada zona. Use-o na saída de uma simulação, ou nos resultados de um modelo executado em cada realização. Para zonas dá o que a krigagem não dá: toda a distribuição da média de uma zona ou das frações das suas classes.</translation>
</message>
<message>
<source>Turns maps and your own rule into rates that a spreader, sprayer or drill can follow. The rule is a formula or a table over rasters, or a field of zones. It writes polygons and an ISOXML task for the terminal, and says how much of the product is needed.</source>
<translation>Converte mapas e a sua própria regra em doses que um distribuidor, pulverizador ou semeadora pode seguir. A regra é uma fórmula ou uma tabela sobre rasters, ou um campo de zonas. Grava polígonos e uma tarefa ISOXML para o terminal, e diz quanto produto é necessário.</translation>
</message>
<message>
<source>Turns the content, bulk density and stones of horizons into a stock in t/ha for each profile. To compare dates, use an equivalent soil mass, which compaction does not change. A profile that is too shallow, or lacks a density, gets no stock.</source>
<translation>Converte o teor, a densidade do solo e as pedras dos horizontes em um estoque em t/ha para cada perfil. Para comparar datas, use uma massa equivalente de solo, que a compactação não altera. Um perfil raso demais, ou sem densidade, fica sem estoque.</translation>
</message>
<message>
<source>Two points a pair, with pair, lag, direction, stratum and weight.</source>
<translation>Dois pontos por par, com pair, lag, direction, stratum e weight.</translation>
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
<translation>Observações incertas</translation>
</message>
<message>
<source>Uncertainty zones</source>
<translation>Zonas de incerteza</translation>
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
<translation>Unidade do teor</translation>
</message>
<message>
<source>Unit of the rates</source>
<translation>Unidade das doses</translation>
</message>
<message>
<source>Unit of the stones</source>
<translation>Unidade das pedras</translation>
</message>
<message>
<source>Unit of top and bottom</source>
<translation>Unidade do topo e da base</translation>
</message>
<message>
<source>Units</source>
<translation>Unidades</translation>
</message>
<message>
<source>Units that are not soil</source>
<translation>Unidades que não são solo</translation>
</message>
<message>
<source>Universal kriging</source>
<translation>Krigagem universal</translation>
</message>
<message>
<source>Unpack it onto the terminal's USB stick.</source>
<translation>Descompacte-a no pen drive do terminal.</translation>
</message>
<message>
<source>Up to and with {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>Upper confidence limit</source>
<translation>Limite de confiança superior</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Limite superior</translation>
</message>
<message>
<source>Upper limit at points</source>
<translation type="unfinished" />
</message>
<message>
<source>Upper limit at points, at most</source>
<translation>Limite superior em pontos, no máximo</translation>
</message>
<message>
<source>Upper limit field</source>
<translation>Campo do limite superior</translation>
</message>
<message>
<source>Upper limit for blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>Upper limit for blocks, at most</source>
<translation>Limite superior para blocos, no máximo</translation>
</message>
<message>
<source>Upper limit of the block's median</source>
<translation>Limite superior da mediana do bloco</translation>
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
<translation>Usado em vez dos polígonos. Qualquer dos mapas pode ter legenda própria e cobrir só parte da área.</translation>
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
<translation>Pontos de validação</translation>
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
<translation>Variância</translation>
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
<translation>Arquivo de variograma</translation>
</message>
<message>
<source>Variogram for the area-to-point trend</source>
<translation>Variograma da tendência de área para ponto</translation>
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
<translation>Modelo de variograma (vazio: ajuste automático)</translation>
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
<translation>Variograma da tendência</translation>
</message>
<message>
<source>Variograms</source>
<translation>Variogramas</translation>
</message>
<message>
<source>Variograms of classes drawn apart</source>
<translation>Variogramas das classes simuladas em separado</translation>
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
<translation>O que separa as células de um arquivo de texto.</translation>
</message>
<message>
<source>What revision alone would say of each polygon.</source>
<translation>O que a revisão sozinha diria de cada polígono.</translation>
</message>
<message>
<source>What that measure must meet, such as a lower limit of 0.75 with logs.</source>
<translation>O que essa medida deve atingir, como um limite inferior de 0.75 com logaritmos.</translation>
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
<translation>O que você aplicaria de outro modo.</translation>
</message>
<message>
<source>When empty, 0.5% of the longest.</source>
<translation>Se vazio, 0,5% da maior.</translation>
</message>
<message>
<source>When empty, 15 lags, and finer ones near 0 where pairs allow.</source>
<translation>Se vazio, 15 classes, e mais finas perto de 0 onde houver pares suficientes.</translation>
</message>
<message>
<source>When empty, 2 m, or more in a large field.</source>
<translation>Se vazio, 2 m, ou mais em um talhão grande.</translation>
</message>
<message>
<source>When empty, 2 to 8 by the elbow index.</source>
<translation>Se vazio, de 2 a 8 pelo índice do cotovelo.</translation>
</message>
<message>
<source>When empty, 24 earlier cells, and samples as in kriging. 0 means all samples.</source>
<translation>Se vazio, 24 células anteriores, e amostras como na krigagem. 0 significa todas as amostras.</translation>
</message>
<message>
<source>When empty, 64, or enough to cover the block.</source>
<translation>Se vazio, 64, ou o suficiente para cobrir o bloco.</translation>
</message>
<message>
<source>When empty, a quarter of the area's diagonal.</source>
<translation>Se vazio, um quarto da diagonal da área.</translation>
</message>
<message>
<source>When empty, a third of the samples' diagonal.</source>
<translation>Se vazio, um terço da diagonal das amostras.</translation>
</message>
<message>
<source>When empty, all of up to 150 samples, and otherwise 20.</source>
<translation>Se vazio, todas até 150 amostras; caso contrário, 20.</translation>
</message>
<message>
<source>When empty, all samples are used if there are at most 500, and otherwise the nearest 32.</source>
<translation>Se vazio, usam-se todas as amostras se forem no máximo 500; caso contrário, as 32 mais próximas.</translation>
</message>
<message>
<source>When empty, each polygon is a domain.</source>
<translation>Se vazio, cada polígono é um domínio.</translation>
</message>
<message>
<source>When empty, it is detected.</source>
<translation>Se vazio, é detectado.</translation>
</message>
<message>
<source>When empty, that of an EPSG column or in the coordinates' names, or WGS 84 for longitude and latitude, and otherwise none.</source>
<translation>Se vazio, o de uma coluna EPSG ou dos nomes das coordenadas, ou WGS 84 para longitude e latitude; caso contrário, nenhum.</translation>
</message>
<message>
<source>When empty, that of the finest layer.</source>
<translation>Se vazio, o da camada mais fina.</translation>
</message>
<message>
<source>When empty, the classes of the old map.</source>
<translation>Se vazio, as classes do mapa antigo.</translation>
</message>
<message>
<source>When empty, the first that has coordinates.</source>
<translation>Se vazio, a primeira que tiver coordenadas.</translation>
</message>
<message>
<source>When empty, the mean rate.</source>
<translation>Se vazia, a dose média.</translation>
</message>
<message>
<source>When empty, the one with the name of the samples' field.</source>
<translation>Se vazio, o que tem o nome do campo das amostras.</translation>
</message>
<message>
<source>When empty, the rows at one place are one profile.</source>
<translation>Se vazio, as linhas de um mesmo local formam um perfil.</translation>
</message>
<message>
<source>When empty, the sample is a simple random one.</source>
<translation>Se vazio, a amostra é aleatória simples.</translation>
</message>
<message>
<source>When empty, the samples are held out in folds.</source>
<translation>Se vazio, as amostras são retiradas em partições.</translation>
</message>
<message>
<source>When empty, there are none.</source>
<translation>Se vazio, não há nenhuma.</translation>
</message>
<message>
<source>When empty, twice the cost of the revision.</source>
<translation>Se vazio, o dobro do custo da revisão.</translation>
</message>
<message>
<source>When empty, {default}.</source>
<translation>Se vazio, {default}.</translation>
</message>
<message>
<source>When used, each goes to its likelier side, and together they show where the line really runs. Automatic uses them unless cross-validation is clearly against it.</source>
<translation>Quando usadas, cada uma vai para o lado mais provável, e juntas mostram por onde a linha realmente passa. O automático usa-as, a menos que a validação cruzada seja claramente contra.</translation>
</message>
<message>
<source>Where a covariate lies beyond its range at the samples, or has no value, the map is less sure than cross-validation says. More samples there would help most.</source>
<translation type="unfinished" />
</message>
<message>
<source>Where a polygon is repeated for each of its components: their classes. Samples are then optional.</source>
<translation>Quando um polígono se repete para cada um dos seus componentes: as classes deles. As amostras são então opcionais.</translation>
</message>
<message>
<source>Where a polygon is repeated for each of its components: their shares, in any unit.</source>
<translation>Quando um polígono se repete para cada um dos seus componentes: as proporções deles, em qualquer unidade.</translation>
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
<translation>A que levantamento pertence uma amostra, como o seu ano.</translation>
</message>
<message>
<source>Widest digitising gap</source>
<translation>Maior lacuna de digitalização</translation>
</message>
<message>
<source>Widest spacing that meets the target</source>
<translation>Maior espaçamento que atinge a meta</translation>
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
<translation>Com uma tendência, é dos resíduos.</translation>
</message>
<message>
<source>With covariates</source>
<translation type="unfinished" />
</message>
<message>
<source>With more, limits depend less on the seed.</source>
<translation>Com mais, os limites dependem menos da semente.</translation>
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
<translation>Com o seu estrato, como peso a área que cada um representa, o delineamento e a área do estrato.</translation>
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
<translation>Sem máscara, mapa ou extensão, cobrir</translation>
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
<translation>Sem as correções que o relatório de outro modo enumera, como as de parcelas densas ou de limites estreitos.</translation>
</message>
<message>
<source>Without {field}, components have equal shares.</source>
<translation type="unfinished" />
</message>
<message>
<source>Worked out in each possible map, such as carbon * density * 30. When empty, each field is kept.</source>
<translation>Calculada em cada mapa possível, como carbon * density * 30. Se vazia, cada campo é mantido.</translation>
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
<translation>Coluna X</translation>
</message>
<message>
<source>Y column</source>
<translation>Coluna Y</translation>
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
<translation>Você quer valores em pontos, ou as médias de muitos blocos</translation>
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
<translation>Zonas como raster</translation>
</message>
<message>
<source>Zones with rates</source>
<translation>Zonas com doses</translation>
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
<translation>sementes/ha</translation>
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
