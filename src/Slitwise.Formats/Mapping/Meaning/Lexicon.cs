using static Slitwise.Formats.Term;

namespace Slitwise.Formats;

/// <summary>
/// The words of headers, in English and then in Portuguese, German, Spanish, French and Italian. They are spelt as
/// <see cref="Words.Key"/> gives them, and a phrase is run together: "on hand" is "onhand".
/// </summary>
internal static class Lexicon
{
    private const int ShortestPart = 3;
    private const int ShortestEnding = 5;

    private static readonly (Term[] Terms, string English, string Others)[] Entries =
    [
        ([Width], "width widths wdth wid wd wide deckle", "largura larg lar breite ancho anchura largeur laize larghezza largh"),
        ([Size], "size sizes dimension dimensions dim dims format",
            "medida medidas dimensao dimensoes tamanho formato abmessung abmessungen abm grosse groesse tamano dimensiones taille "
            + "misura misure dimensione dimensioni"),
        ([Girth], "girth developed development stretchout",
            "desenvolvimento desenv desarrollo abwicklung developpe developpement sviluppo"),
        ([Thickness], "thickness thick thk thck caliper calliper",
            "espessura espess esp bitola dicke starke staerke espesor grosor epaisseur epais ep spessore spess sp micragem micraje"),
        ([Gauge], "gauge gage ga", "calibre galga"),
        ([Grammage], "gsm grammage basisweight basiswt paperweight substance",
            "gramatura gramagem grammatur flachengewicht flaechengewicht gramaje grammatura"),
        ([Length], "length lengths lenght len lgth lg footage meterage yardage",
            "comprimento compr comp metragem lange laenge lauflange largo longitud metraje longueur metrage lunghezza lungh metratura"),
        ([Weight], "weight weights weigth wt wgt wght mass tonnage", "peso massa tonelagem gewicht gew masse tonelaje poids pds"),
        ([Quantity], "quantity quantities qty qnty qtty quan volume",
            "quantidade qtd qtde qde quant qt menge mge cantidad cant ctd quantite qte quantita qta"),
        ([Amount], "amount amt", ""),
        ([Pieces], "pieces pcs count cnt", "pecas anzahl anz stuck stueck stk stuckzahl stueckzahl piezas pzas nombre nb nbre pezzi pz"),
        ([Diameter], "diameter dia diam", "diametro durchmesser diametre"),
        ([Diameter, Outer], "od", "dext aussendurchmesser"),
        ([Diameter, Inner], "bore", "dint innendurchmesser"),
        ([Tolerance], "tolerance tolerances tol toler allowance", "tolerancia toleranz tolleranza toll"),
        ([Term.Unit], "unit units uom um unitofmeasure measure",
            "unidade unidades un und unid unidadedemedida unidmedida einheit eh me unidad unidaddemedida ud udm unite unitedemesure "
            + "unita unitadimisura mengeneinheit"),
        ([Term.Unit, Term.Order], "su vrkme", "vme"),
        ([Term.Unit, Term.Stock], "bun meins", "bme umb"),
        ([Term.Unit, Weight], "wun gewei", ""),
        ([Date], "date dt day", "data datum fecha"),
        ([Week], "week wk cw", "semana kw woche semaine settimana"),
        ([Cost], "cost costs", "custo kosten costo coste cout"),
        ([Price], "price value val currency discount tax vat revenue margin rate",
            "preco prc valor vlr moeda preis wert betrag wahrung precio importe moneda prix valeur montant prezzo valore importo"),
        ([Priority], "priority prio", "prioridade prioritat prioritaet prioridad priorite priorita"),

        ([Term.Order], "order orders ord so po wo job salesdoc salesdocument sddoc document doc contract vbeln",
            "pedido pedidos ped pv op ordem encomenda auftrag auftr bestellung beleg verkaufsbeleg orden documento commande cde cmd "
            + "ordre ordine commessa"),
        (
            [Line],
            "line ln item itm pos position seq posnr",
            "linha posicao posten zeile linea posicion partida renglon ligne poste riga posizione"),
        ([Roll], "coil roll reel spool bar",
            "bobina bob rolo barra rolle ring bund rollo bobine rouleau rotolo"),
        ([Roll, Number], "", "rollennr rollennummer"),
        ([Rolls], "coils rolls reels spools bars", "bobinas rolos barras rollen ringe rollos bobines rouleaux rotoli"),
        ([Strip], "strip slit slitting cut cutting finished finish mult",
            "tira fita corte acabado final spalt band streifen schnitt fertig fleje banda bande feuillard coupe refente "
            + "nastro striscia taglio"),
        ([Strip, Pieces], "strips mults cuts slits", "tiras fitas cortes flejes bandes nastri strisce"),
        ([Term.Sheet], "sheet sheets sheeter sheeting cutoff",
            "folha folhas bogen querschneider hoja hojas pliego feuille feuilles foglio fogli"),
        ([Master], "master parent mother jumbo raw source", "mae mutter tambour madre mere"),
        ([Core], "core mandrel", "tubete nucleo hulse huelse kern mandril mandrin anima"),
        ([Term.Stock], "stock inventory inv onhand instock soh",
            "estoque emestoque bestand lagerbestand existencia existencias inventario giacenza scorta"),
        ([Term.Stock, Quantity], "qoh", ""),
        ([Lot], "lot batch charg", "lote charge los lotto partita"),
        ([Tag], "tag serial barcode label hu sscc", "etiqueta serie etikett etiquette matricola matricula"),
        ([Number], "no nr num number nbr id code ref reference key",
            "n nro numero cod codigo referencia nummer codice rif riferimento"),
        ([Term.Delivery], "due delivery deliv del dlv deadline ship shipping shipment promised promise dispatch despatch eta etd needby",
            "entrega entreg prazo vencimento embarque liefer lieferung lief termin fallig faellig plazo livraison livr delai echeance "
            + "consegna cons scadenza"),
        ([Customer], "customer cust client party buyer soldto shipto", "cliente kunde kunden"),
        ([Material], "material mat matl matnr substrate paper film foil board metal papertype filmtype",
            "materiaprima papel filme papier folie carta werkstoff materiale matiere materiau"),
        ([Grade], "grade grades quality alloy steel",
            "qualidade aco liga gute guete qualitat qualitaet sorte legierung stahl calidad acero aleacion nuance qualite acier alliage "
            + "qualita acciaio lega"),
        ([Property], "spec specification coating coat colour color shade temper hardness surface bf burstfactor ply plies rct "
            + "treatment corona resin polymer adhesive liner brightness",
            "especificacao norma revestimento cor tempera dureza superficie acabamento tratamento spezifikation norm beschichtung "
            + "auflage farbe oberflache oberflaeche harte especificacion recubrimiento norme revetement couleur finition specifica "
            + "rivestimento colore finitura"),
        ([Product], "product prod article art part sku description desc descr name type kind class family category",
            "produto artigo descricao nome tipo familia artikel bezeichnung kurztext typ producto articulo descripcion produit "
            + "designation libelle prodotto articolo descrizione"),
        ([Process], "process group", "processo grupo prozess verfahren proceso procede processus lavorazione"),
        ([Status], "status state blocked hold", "situacao estado zustand statut etat stato"),
        ([Clerical], "note notes remark remarks comment comments address city country region location loc bay bin warehouse whs sloc "
            + "plant site branch company user created entered changed entry salesman rep carrier route terms incoterms page row days "
            + "age heat invoice",
            "obs observacao observacoes endereco cidade uf local deposito armazem filial empresa emissao vendedor usuario corrida dias "
            + "bemerkung ort lagerort lagerplatz werk schmelze anlage erfassung observaciones almacen ubicacion planta colada "
            + "remarque commentaire emplacement magasin depot usine coulee magazzino ubicazione stabilimento colata"),
        ([Package], "pallet pallets skid skids pack packs package packing packaging box boxes carton bundle tare truck load",
            "palete embalagem caixa fardo tara palette verpackung paket embalaje caja emballage colis imballo pacco"),
        ([Knife], "knife knives blade blades", "faca facas messer cuchilla cuchillas couteau couteaux lames coltelli coltello lame"),
        (
            [Trim],
            "trim edgetrim",
            "refilo refile apara aparas besaumung besaeumung randbeschnitt saum recorte orillas rognage rive rives rifilo"),
        ([Kerf], "kerf", "schnittfuge sageschnitt traitdescie"),
        ([Side], "side", "lado seite cote lato"),

        ([Ordered], "ordered sold booked", "pedida vendida ven bestellt bestell bestellte commandee commandees ordinata ordinato"),
        ([Required], "required req reqd requirement requested need needed demand wanted",
            "necessaria necessario necessidade demanda solicitada solicitado bedarf soll wunsch requerida requerido necesaria besoin "
            + "demandee requise souhaitee richiesta richiesto fabbisogno"),
        ([Open], "open balance bal remaining remain remainder rem outstanding pending backlog backorder backordered unshipped undelivered "
            + "balancedue baldue bpero unfilled left current actual "
            + "togo tomake toproduce tocut toslit toship todeliver tobedelivered tobeproduced tobecut",
            "saldo sld aberto aberta pendente pend restante atual aproduzir aentregar acortar afaturar offen offene offener offenes rest "
            + "aktuell aktuelles ruckstand rueckstand zuliefern zufertigen pendiente pdte porentregar porservir porproducir reste restant "
            + "reliquat solde ouverte alivrer aproduire ral residuo residua rimanente aperta inevaso inevasa daevadere daprodurre "
            + "daconsegnare attuale"),
        ([Quantity, Open], "qtydue quantitydue dueqty duequantity boqty", ""),
        ([Shortage], "shortage short shortfall deficit missing", "falta faltante fehl fehlbestand manque manquant mancante"),
        ([Shipped], "shipped delivered dispatched despatched invoiced billed produced made done completed fulfilled issued sent",
            "entregue entregues ent faturada faturado atendida atendido produzida produzido expedida geliefert gelieferte ausgeliefert "
            + "gefertigt produziert entregada entregado servida servido enviada fabricada livre livree livrees expediee produite "
            + "consegnata consegnato evasa evaso spedita spedito prodotta"),
        (
            [Planned],
            "planned confirmed scheduled",
            "planejada programada confirmada prevista geplant bestatigt bestatigte prevue confermata"),
        ([Available], "available avail avl free unrestricted",
            "disponivel disponiveis disp verfugbar verfuegbar verfugbare frei freiverwendbar disponible libre disponibile disponibilita"),
        ([Reserved], "reserved allocated committed alloc",
            "reservado reservada empenhado empenho reserviert reserve reservee impegnato impegnata riservato"),
        ([Original], "original orig initial received opening", "inicial entrada recebido ursprung eingang anfang origine iniziale"),
        ([Net], "net nett", "liquido liq netto neto"),
        ([Gross], "gross", "bruto brutto brut lordo"),
        ([Total], "total tot", "gesamt totale"),
        ([Each], "per each", "por cada unitario pro je einzel par unitaire"),
        ([Min], "min minimum least lower", "minimo minima mindest minimal mini"),
        ([Max], "max maximum most upper limit", "maximo maxima limite hochst hoechst maximal maxi massimo massima"),
        ([Plus], "plus over overrun", "mais superior uber ueber mas piu"),
        ([Minus], "minus under underrun", "menos inferior unter moins meno"),
        ([Inner], "inner inside internal int", "interno innen interior interieur"),
        ([Outer], "outer outside external ext", "externo aussen exterior exterieur esterno"),
        ([Filler], "of the in for to by at on and nominal nom standard std target sales",
            "de do da dos das em para a o padrao venda der die des zu nenn verkauf el la en venta du d l le vente di della dell nominale"),
    ];

    private static readonly Dictionary<string, Word> ByKey = Entries
        .SelectMany(entry => Split(entry.English).Select(key => (key, new Word(entry.Terms, IsEnglish: true))))
        .Concat(Entries.SelectMany(entry => Split(entry.Others).Select(key => (key, new Word(entry.Terms, IsEnglish: false)))))
        .DistinctBy(entry => entry.key)
        .ToDictionary();

    public static Word? Find(string key) => ByKey.GetValueOrDefault(key);

    /// <summary>The known words that a compound such as "Auftragsmenge" or "OPENQTY" is wholly made of, or null.</summary>
    public static List<Word>? Parts(string key)
    {
        if (Find(key) is { } whole)
        {
            return [whole];
        }

        for (var length = key.Length - 2; length >= 2; length--)
        {
            if (!IsPart(key[..length]))
            {
                continue;
            }

            // German joins some words with an s or an n.
            var rest = key[length..];
            foreach (var tail in rest[0] is 's' or 'n' ? [rest, rest[1..]] : new[] { rest })
            {
                if ((IsPart(tail) || Find(tail) is null) && Parts(tail) is { } others)
                {
                    return [ByKey[key[..length]], .. others];
                }
            }
        }

        return null;
    }

    /// <summary>The known word that a compound ends in, which in German says what it is.</summary>
    public static Word? Ending(string key) =>
        Enumerable.Range(ShortestPart, Math.Max(0, key.Length - ShortestEnding - ShortestPart + 1))
            .Select(start => Find(key[start..]))
            .FirstOrDefault(word => word is not null);

    private static bool IsPart(string key) =>
        Find(key) is { } word && (key.Length >= ShortestPart || key is "nr" or "no" or "id" or "dt" or "wt" or "qt")
        && (word.Terms[0] != Filler || key.Length > ShortestPart);

    private static string[] Split(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    internal sealed record Word(Term[] Terms, bool IsEnglish);
}
