namespace PackLab.Tests.Lists;

/// <summary>How the senders of one language head their columns. Bars part the ways to say one thing.</summary>
/// <param name="CodePage">The code page that their spreadsheets save in.</param>
/// <param name="Phrases">By what they say.</param>
internal sealed record Phrasebook(int CodePage, Dictionary<string, string> Phrases)
{
    public static readonly Phrasebook[] All =
    [
        new(1252, new()
        {
            ["id"] = "Item|SKU|Item No.|Description|Part #|Model|Commodity",
            ["boxes"] = "Cartons|CTNS|No. of Pkgs|Total Cartons|Boxes|# of cases|Packages|Qty (ctns)|Number of boxes",
            ["quantity"] = "Qty|Quantity|Count|Ship qty|Q'ty|Pcs|Pieces",
            ["pieces"] = "Qty|Total Pcs|Units|Quantity (pcs)|Order Qty|Pieces",
            ["pack"] = "Pcs/Ctn|Units per box|Qty per carton|Case pack|Pack size",
            ["numbers"] = "Carton No.|C/No.|Ctn #|Case number|Pkg nos.",
            ["sides"] = "Length,Width,Height|L,W,H|Carton length,Carton width,Carton height|Len.,Wid.,Hgt.",
            ["size"] = "Dimensions|Carton size|Meas.|Dims|Outer dimensions|L x W x H",
            ["weight"] = "Weight|G.W.|Gross weight|Wt|Gross Wt.",
            ["box weight"] = "G.W./CTN|Weight per carton|Carton weight|Gross weight per pkg|Box gross wt",
            ["line weight"] = "Total weight|Total G.W.|TTL GW|Line weight|Gross weight total|Ext. weight",
            ["net"] = "N.W.|Net weight", ["volume"] = "CBM|Volume (m3)|Total CBM|m³",
            ["stackable"] = "Stackable|Stackable (Y/N)|Can stack?", ["fragile"] = "Not stackable|Do not stack|Fragile",
            ["remarks"] = "Remarks|Handling|Notes", ["no stacking"] = "non-stackable|DO NOT STACK|Top load only",
            ["yes,no"] = "yes,no|Y,N|TRUE,FALSE", ["total"] = "TOTAL|Total:|Grand total",
            ["price"] = "Unit Price|Price (USD)", ["amount"] = "Amount|Amount (USD)|Total value",
            ["other"] = "HS code|Line|Volumetric weight (kg)|MOQ|In stock", ["goods size"] = "Product size (cm)",
            ["footer"] = "Country of origin: China|Prepared by:|Made in Vietnam", ["stated"] = "Total gross weight",
        }),
        new(1252, new()
        {
            ["id"] = "Bezeichnung|Artikel|Art.-Nr.|Inhalt",
            ["boxes"] = "Kartons|Anzahl Packstücke|Kolli|Anz. Kartons|Kartonanzahl",
            ["quantity"] = "Anzahl|Menge|Stück|Stk.", ["pieces"] = "Menge|Stückzahl|Liefermenge|Gesamtmenge",
            ["pack"] = "Stück je Karton|VPE|Stk./Karton", ["numbers"] = "Karton-Nr.|Packstück Nr.|Kistennummer",
            ["sides"] = "Länge,Breite,Höhe|L,B,H|Laenge,Breite,Hoehe|Tiefe,Breite,Höhe",
            ["size"] = "Maße|Abmessungen|LxBxH|Außenmaße", ["weight"] = "Gewicht|Bruttogewicht|Brutto",
            ["box weight"] = "Gewicht je Karton|Brutto pro Packstück|Kartongewicht",
            ["line weight"] = "Gesamtgewicht|Gewicht gesamt|Brutto ges.", ["net"] = "Netto|Nettogewicht",
            ["volume"] = "Volumen (m³)|cbm", ["stackable"] = "Stapelbar|stapelbar (j/n)",
            ["fragile"] = "Nicht stapelbar|Zerbrechlich", ["remarks"] = "Bemerkung|Hinweise",
            ["no stacking"] = "nicht stapelbar|Nicht stapeln!", ["yes,no"] = "ja,nein|J,N",
            ["total"] = "Summe|Gesamt", ["price"] = "Einzelpreis|Preis €", ["amount"] = "Betrag|Gesamtwert",
            ["other"] = "Pos.|Lademeter|Bestand", ["goods size"] = "Produktmaße (cm)",
            ["footer"] = "Ursprungsland: Deutschland|Unterschrift", ["stated"] = "Gesamtgewicht brutto",
        }),
        new(1252, new()
        {
            ["id"] = "Référence|Désignation|Article", ["boxes"] = "Nb colis|Nombre de cartons|Cartons|Nbre de colis",
            ["quantity"] = "Quantité|Qté|Nombre", ["pieces"] = "Quantité|Nb pièces|Qté totale",
            ["pack"] = "PCB|Pièces par colis|Qté/carton", ["numbers"] = "N° colis|Carton n°|N° de carton",
            ["sides"] = "Longueur,Largeur,Hauteur|Long.,Larg.,Haut.", ["size"] = "Dimensions|Dim. colis",
            ["weight"] = "Poids|Poids brut", ["box weight"] = "Poids brut par colis|Poids/carton",
            ["line weight"] = "Poids total|Poids brut total", ["net"] = "Poids net", ["volume"] = "Volume (m3)",
            ["stackable"] = "Gerbable|Empilable", ["fragile"] = "Non gerbable|Fragile",
            ["remarks"] = "Remarques|Observations", ["no stacking"] = "non gerbable|Ne pas empiler",
            ["yes,no"] = "Oui,Non", ["total"] = "Total|Totaux", ["price"] = "Prix unitaire", ["amount"] = "Montant",
            ["other"] = "Ligne|Lot|Poids volumétrique (kg)", ["goods size"] = "Dimensions produit (cm)",
            ["footer"] = "Origine : France|Signature", ["stated"] = "Poids brut total",
        }),
        new(1252, new()
        {
            ["id"] = "Referencia|Descripción|Código", ["boxes"] = "Bultos|Cajas|Cant. de cajas|Total bultos",
            ["quantity"] = "Cantidad|Uds.", ["pieces"] = "Unidades|Cantidad|Total piezas",
            ["pack"] = "Uds./caja|Piezas por caja", ["numbers"] = "Caja nº|Bulto núm.",
            ["sides"] = "Largo,Ancho,Alto|Longitud,Anchura,Altura", ["size"] = "Medidas|Dimensiones",
            ["weight"] = "Peso|Peso bruto", ["box weight"] = "Peso por bulto|Peso bruto/caja",
            ["line weight"] = "Peso total|Peso bruto total", ["net"] = "Peso neto", ["volume"] = "Volumen (m³)",
            ["stackable"] = "Apilable|Remontable", ["fragile"] = "No apilable|Frágil", ["remarks"] = "Observaciones",
            ["no stacking"] = "no remontable|NO APILAR", ["yes,no"] = "Sí,No", ["total"] = "Total|Suma",
            ["price"] = "Precio", ["amount"] = "Importe", ["other"] = "Línea|Stock",
            ["goods size"] = "Medidas del producto (cm)", ["footer"] = "Origen: España",
            ["stated"] = "Peso bruto total",
        }),
        new(936, new()
        {
            ["id"] = "货号 Item No.|品名|型号", ["boxes"] = "箱数 CTNS|箱数|件数|总箱数", ["quantity"] = "数量|数量 QTY",
            ["pieces"] = "数量 QTY|总数量|数量(PCS)", ["pack"] = "装箱数 PCS/CTN|每箱数量", ["numbers"] = "箱号 C/NO.|箱号",
            ["sides"] = "长 L,宽 W,高 H|长,宽,高", ["size"] = "外箱尺寸|箱规|尺寸 MEAS.", ["weight"] = "毛重 G.W.|毛重|重量",
            ["box weight"] = "单箱毛重|每箱毛重 G.W./CTN", ["line weight"] = "总毛重|总毛重 TOTAL G.W.",
            ["net"] = "净重 N.W.|净重", ["volume"] = "体积 CBM|总体积(m3)", ["stackable"] = "是否可堆叠|可堆叠 Stackable",
            ["fragile"] = "易碎|不可堆叠", ["remarks"] = "备注|备注 REMARK", ["no stacking"] = "禁止堆叠|请勿重压",
            ["yes,no"] = "是,否", ["total"] = "合计|总计 TOTAL", ["price"] = "单价", ["amount"] = "金额 AMOUNT",
            ["other"] = "序号|体积重(kg)", ["goods size"] = "产品尺寸(cm)", ["footer"] = "原产地：中国", ["stated"] = "总毛重",
        }),
    ];
}
