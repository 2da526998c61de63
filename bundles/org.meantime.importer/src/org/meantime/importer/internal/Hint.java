package org.meantime.importer.internal;

import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the words of a heading suggest, in English, German, French, Spanish and Italian. A hint only
 * tips the scales: a column that gives none is judged by its contents, and asked about if in doubt.
 * Words are in lower case and without accents. A star stands for any letters, and an underscore for
 * a space.
 */
public enum Hint {
  TIME("""
      time times truntime runtime uptime downtime life lives lifetime* age duration ttf ttr tbf tsn
      tso csn eti elapsed hours hrs cycles miles mileage distance km landings actuations starts *zeit
      *zeiten *dauer *stunden alter laufleistung *zyklen lastwechsel temps duree heures vie
      kilometrage tiempo* duracion horas vida edad ciclos tempo tempi durata ore vita eta cicli"""),
  REPAIR("""
      repair repairs ttr mttr downtime down_time outage restore restoration fix maintenance
      reparatur* instandsetzung* stillstand* ausfalldauer reparation* depannage arret reparacion*
      parada riparazion* fermo"""),
  FAILURE("""
      fail fails failed failure failures ttf dead deaths died broken cracked defective defects
      ausfall ausfalle ausgefallen ausfallzeit* defaillan* panne pannes fallo* falla* averia*
      guast* rottur*"""),
  SURVIVOR("""
      susp suspen* censored censoring_time* censor_time* surviv* unfailed not_failed non_fail*
      without_fail* still_* running_units runout* run_out* withdrawn withdrawals intact
      intakt* zensiert* uberleb* durchlaufer nicht_ausgefallen censure* non_defaillan* censurad*
      superviv* censurat* sospes* sospension* sopravv*"""),
  /** Words of a cell that suggest that its unit had not failed. */
  SPARED("""
      retired scrapped stopped terminated truncated aborted end_of_* no_fault no_fail* no_defect nff
      running in_service serviceable preventive preventative scheduled planned removed_for_*
      abgebrochen versuchsende fin_d* fine_prova"""),
  STATE("""
      state status outcome result results event censor* cens delta indicator flag reason disposition
      condition_at_* zustand ergebnis ereignis grund etat statut resultat motif estado resultado
      motivo stato esito risultato"""),
  COUNT("""
      n count counts qty quantity freq frequency units pcs pieces number_of no_of num nb weight*
      population group_size sample_size lot_size batch_size
      *anzahl menge stuck* stk haufigkeit quantite nombre effectif* cantidad frecuencia unidades
      numero_de numero_di quantita frequenza pezzi"""),
  CUMULATIVE("cum cumul* accum* total kumul* acumul*"),
  PERIOD(
      "period* interval* phase day week month quarter year woche monat jahr semaine mois semana mes mese"),
  ORDER("""
      order wo ticket job notification report incident record auftrag* meldung* ordre ot orden ordine"""),
  SERIAL(
      "serial* sn s_n ser_no vin tail seriennummer seriennr serie matricola matricula matricule"),
  IDENTIFIER("""
      id ids identifier index row line ref reference pn p_n nsn tag key obs observation rank zip specimen
      *nummer"""),
  /** Words that number a thing, or count things. */
  NUMBER("no nr number numero"),
  ASSET("""
      asset* system equipment machine vehicle truck aircraft engine unit device ship locomotive
      turbine tail vin anlage* maschine fahrzeug gerat equipement systeme vehicule equipo maquina
      sistema vehiculo activo macchina impianto veicolo apparato"""),
  METER("""
      meter* odometer odo hourmeter hobbs tach counter smr smu *zahler* kilometerstand km_stand
      tacho* compteur* horometro odometro contador contaore contatore contachilometri"""),
  CODE("""
      code mode modes cause mechanism symptom fault problem defect *code ausfallart ausfallursache
      ursache fehler* schaden* causa modo codigo codice"""),
  START("""
      start* begin* entry entered initial install* from commission* delivered delivery sold sale
      shipped ship fitted in_service trunc* truntime einbau* inbetriebnahme beginn debut
      mise_en_service inicio instalacion puesta inizio messa"""),
  RESTORED("""
      restor* repaired fixed return* back rts up closed close completed completion finish* resolved
      behoben repariert wieder* retabli* remise repare* fin restablec* reparad* cierre ripristin*
      riparat* fine"""),
  LAST_SEEN("last as_of current today stichtag letzte* dernier* ultim*"),
  DATE("date dates datum *datum fecha data timestamp"),
  REMARK("""
      note notes remark* comment* description details text narrative bemerkung* kommentar* notiz*
      remarque* observaciones comentario* nota notas commento"""),
  MONEY("""
      cost* price* sales sold shipped revenue budget amount usd eur gbp rate lambda λ fpmh mtbf
      percent pct probability share effectiveness *kosten preis umsatz cout* prix ventes precio
      ventas prezzo vendite"""),
  COVARIATE("""
      x y z value reading temp temperat* celsius kelvin fahrenheit deg degc volt* kv amp amps
      amperage current power humidity rh pressure psi bar load stress strain force torque speed rpm
      vibration dose altitude size length width depth diameter thickness weight mass density
      hardness viscosity level group* grp sample batch lot supplier vendor manufacturer maker make
      brand model design variant version revision rev config* material alloy grade class category
      treatment arm cohort site plant factory location position side station bay region country
      base depot fleet squadron environment climate terrain mission usage duty application
      customer operator technician mechanic crew team shift priority severity criticality part
      component item subsystem assembly product sex gender colour color lubricant coating rig
      season stage name label housing orientation direction gruppe charge los lieferant hersteller werk standort schicht bauteil spannung
      druck last drehzahl groupe fournisseur fabricant modele usine tension pression piece grupo
      lote proveedor fabricante modelo planta turno carga presion gruppo lotto fornitore modello
      carico pressione tensione""");

  private final String words;
  private volatile @Nullable Pattern pattern;

  Hint(String words) {
    this.words = words;
  }

  /** Whether a text has one of the words. */
  public boolean isIn(String text) {
    return isAmong(Heading.plain(text));
  }

  /** The same for text that is {@link Heading#plain} already. */
  boolean isAmong(String plain) {
    Pattern known = pattern;
    if (known == null) {
      String any = words.strip().replaceAll("\\s+", "|").replace("_", " ").replace("*", "[a-z]*");
      known = Pattern.compile("(?<![^ ])(?:" + any + ")(?![^ ])");
      pattern = known;
    }
    return known.matcher(plain).find();
  }
}
