import type { Field } from '../../model/order-schema';

// Headings are listed best first, in lower case without spaces or accents, and in this order:
// English, German, French, Spanish and Portuguese, Italian, Dutch, Polish and Czech, and the Nordic languages.

/** Those that say what a column holds. */
export const SURE_HEADINGS: Record<Field, string> = {
  ref: `orderref orderreference orderid ordernumber orderno ordernr order ref reference refno referencenumber
    jobnumber jobno jobid job consignment consignmentno consignmentnumber salesorder deliveryno deliverynumber deliveryid deliveryref stopid shipment shipmentid invoiceno invoicenumber
    auftragsnummer auftragsnr auftragnr auftrag bestellnummer bestellnr bestellung lieferschein lieferscheinnr referenz
    numerodecommande numerocommande ndecommande nodecommande ncommande nocommande refcommande referencecommande commande
    numerodepedido ndepedido nodepedido npedido nopedido numpedido pedido referencia albaran encomenda
    numeroordine numerodordine nordine nrordine ordine riferimento rif
    ordernummer bestelnummer opdrachtnummer referentie
    numerzamowienia nrzamowienia zamowienie numerzlecenia nrzlecenia zlecenie objednavka cisloobjednavky
    ordrenummer ordrenr ordre referens referanse tilausnumero tilaus id`,
  name: `customer customername name client clientname company companyname business businessname recipient consignee site sitename
    kunde kundenname firma empfanger nomduclient nomclient nom raisonsociale societe destinataire
    cliente nombredelcliente nombrecliente nombre razonsocial empresa destinatario nome ragionesociale denominazione
    klant klantnaam naam bedrijf bedrijfsnaam klient nazwaklienta nazwa odbiorca kontrahent zakaznik nazev
    kund kundnamn kundenavn namn navn foretag asiakas nimi`,
  address: `address deliveryaddress streetaddress fulladdress address1 addressline1 addr addr1 street streetname
    adresse lieferadresse anschrift lieferanschrift strasse strassehausnummer strasseundhausnummer strassenr strassehausnr str
    adresse1 rue voie direccion direccioncompleta domicilio calle morada endereco rua indirizzo
    adres afleveradres bezorgadres straat straatnaam ulica ulicainumer adresa ulice
    adress leveransadress gatuadress leveringsadresse gateadresse gata vejnavn osoite katuosoite`,
  houseNumber: `housenumber houseno housenr streetnumber streetno buildingnumber hausnummer hausnr hnr numeroderue numerodevoie
    civico numerocivico ncivico huisnummer huisnr nrdomu numerdomu nrbudynku husnummer husnr gatunummer`,
  address2: 'address2 addressline2 addr2 adresse2 adresszusatz complementdadresse',
  town: `town city towncity citytown posttown village locality ort stadt wohnort ville commune localite
    ciudad poblacion localidad municipio cidade localidade citta comune localita plaats woonplaats stad
    miejscowosc miasto mesto obec postort poststed postdistrikt kaupunki postitoimipaikka`,
  postcode: `postcode postalcode zip zipcode eircode plz postleitzahl codepostal cp codigopostal codpostal cap
    kodpocztowy psc postnummer postnr postinumero`,
  lat: `latitude lat breitengrad geographischebreite geografischebreite latitud latitudine breedtegraad
    szerokoscgeograficzna breddgrad breddegrad leveysaste northing northings hochwert nordwert`,
  lon: `longitude lon lng long langengrad laengengrad geographischelange geografischelange longitud longitudine lengtegraad
    dlugoscgeograficzna langdgrad lengdegrad laengdegrad pituusaste easting eastings rechtswert ostwert`,
  position: `latlon latlng latlong latitudelongitude lonlat lnglat longlat longitudelatitude wkt`,
  weight: `weight kg grossweight totalweight wt wgt mass load demand gewicht gesamtgewicht bruttogewicht masse poids peso
    poidsbrut pesobruto pesolordo waga masa ciezar hmotnost vikt vekt vaegt paino
    quantitykg qtykg amountkg mengekg chargekg cargakg caricokg`,
  volume: `volume totalvolume vol cube m3 cbm volumen cubage inhoud objetosc objem volym volum tilavuus`,
  service: `service servicetime serviceduration stoptime stopduration unloadingtime unloadtime timeonsite dwelltime duration
    servicezeit standzeit entladezeit stoppzeit haltezeit aufenthalt dauer tempsdeservice dureedeservice tempsdarret duree
    tiempodeservicio tiemposervicio tiempodedescarga servicio duracion duracao tempodiservizio temposervizio servizio sosta durata
    servicetijd stoptijd lostijd duur czasobslugi czaspostoju czasrozladunku obsluga servicetid stopptid stoptid palveluaika kesto`,
  from: `from timefrom fromtime windowstart windowfrom timewindowstart timewindowfrom twstart earliest earliesttime earliestarrival notbefore opens open start
    zeitfenstervon zeitvon uhrzeitvon lieferzeitvon fruhestens heurededebut heuredebut creneaudebut debutcreneau auplustot
    horadesde horainicio horadeinicio orainizio tijdvan tijdvenstervan godzinaod tidigast tidligst
    von desde dalle vanaf od fran fra alkaen`,
  to: `to timeto totime windowend windowto timewindowend timewindowto twend latest latesttime latestarrival notafter closes close until end
    zeitfensterbis zeitbis uhrzeitbis lieferzeitbis spatestens heuredefin heurefin creneaufin fincreneau auplustard
    horahasta horafin horafinal horadefin orafine tijdtot tijdvenstertot godzinado senast senest
    bis hasta alle tot do till til asti`,
  window: `timewindow window timeslot slot zeitfenster lieferfenster lieferzeitfenster creneau creneauhoraire plagehoraire
    franjahoraria ventanahoraria fasciaoraria finestraoraria tijdvenster tijdvak venstertijd oknoczasowe
    tidsfonster tidsvindu tidsvindue tidsrum aikaikkuna`,
  notes: `notes note instructions specialinstructions comments comment remarks bemerkung bemerkungen hinweis hinweise notiz notizen anmerkung anmerkungen kommentar
    remarque remarques commentaire commentaires observations consignes notas observaciones comentarios observacoes osservazioni
    opmerking opmerkingen notities uwagi notatki poznamka anteckningar anmarkning merknad merknader bemaerkninger noter huomautukset`,
  kind: 'deliveryorcollection deliverycollection pickupordelivery',
  priority:
    'priority prioritat prioritaet priorite prioridad prioridade priorita prioriteit priorytet prioritet prio',
  skills:
    'skills skill needs requiredskills vehiclefeatures anforderungen competences requisitos requisiti vereisten wymagania',
  ready: 'ready readyat goodsready readytime',
  route: `route routeid routename routeno round run vehicle van driver tour tournummer fahrzeug fahrer tournee vehicule chauffeur
    ruta vehiculo conductor rota giro veicolo autista rit voertuig trasa pojazd kierowca rutt rute fordon reitti`,
  sequence: `sequence seq stopnumber stopno dropnumber dropno stoporder droporder stop drop reihenfolge secuencia sequenza volgorde kolejnosc ordning`,
};

/** Those that have other meanings too, and count only if the cells below them fit. */
export const POSSIBLE_HEADINGS: Partial<Record<Field, string>> = {
  ref: 'no nr number nummer numero num n lp code objectid fid uprn assetid siteid binid featureid',
  name: 'location locationname place premises title label bezeichnung standort lieu lugar luogo locatie',
  address: 'road roadname roadstreet via',
  town: 'by',
  lat: 'y north n breite nord norr norte breedte szerokosc',
  lon: 'x east e lange laenge ost est este lengte dlugosc',
  position: `position location coordinates coords coordinate geometry geom thegeom shape point geopoint geopoint2d gps geolocation xy
    gridref gridreference osgridref osgridreference osgr ngr koordinaten coordonnees coordenadas coordinaten wspolrzedne koordinater`,
  weight: 'kilos kilo lbs lb tonnes',
  service: 'minutes mins min minuten minutos minuti',
  from: 'starttime opening openingtime after ab beginn de debut inicio das da inizio',
  to: 'endtime closing closingtime before by deadline due duetime ende a fin jusqua ate fim fine',
  window: `time times hours openinghours lieferzeit uhrzeit zeit offnungszeiten horaire horaires horario orario tijd levertijd
    godziny godzina tid leveranstid leveringstid`,
  kind: 'type ordertype jobtype stoptype art typ auftragsart tipo soort rodzaj',
};

/** Words that give a column away wherever they stand in its heading. */
export const TELLING_WORDS: [Field, RegExp][] = [
  ['lat', /\b(lat|latitud(e|ine)?|northings?)\b/],
  ['lon', /\b(lon|lng|longitud(e|ine)?|eastings?)\b|\blong$/],
  ['postcode', /\b(post ?code|postal code|zip code|plz)$/],
  [
    'address',
    /(?<!(mail|web|website|ip|billing|invoice) )\b(address|adresse|adres|direccion|indirizzo)$/,
  ],
];

/** Words that leave a heading's meaning as it is, as in "Gross weight in kg" or "Delivery postcode". */
export const FILLERS = new Set(
  `in en w i total totale totaal gross net brutto netto brut bruto lordo approx est optional
  delivery deliver dropoff destination dest shipping ship customer site stop order parcel main feature asset bin
  de di del livraison entrega consegna dostawy liefer
  coord coords coordinate coordinates koordinate koordinat koord coordonnee coordenada coordinata coordinaat wspolrzedna
  gps geo point wgs wgs84 84 dd deg degrees decimal map grid ref os osgb osgb36 bng utm utm32 utm33 etrs89 rd l93 lambert93 lv95 itm
  hh mm hhmm uhr`.split(/\s+/),
);
