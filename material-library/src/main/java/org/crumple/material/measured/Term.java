package org.crumple.material.measured;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a heading or a title can speak of, in English, German, French, Japanese and a few other languages. The patterns
 * are in lower case without accents, and allow any letter or two for an umlaut, which is often damaged.
 */
enum Term {
    TIME("time|zeit|temps|tempo|tiempo|時間|время|^t$"),
    FORCE(
            "force|load|kraft|\\blast\\b|belastung|charge|effort|carico|forza|fuerza|carga|試験力|荷重|нагрузка|сила|усилие|^[fp]$"),
    STRESS("stress|spannung|contrainte|sforzo|esfuerzo|sigma|σ|応力|напряжение"),
    STRAIN("strain|dehnung|stauchung|d.{1,2}form|allongement|elongation|\\beps|ε|ひずみ|歪|деформация"),
    EXTENSOMETER("extensom|^ext\\b|clip|gau?ge|video|strain \\d|fein|aufnehmer|伸び計|変位計"),
    /** A change of length that is usually measured on the specimen. */
    EXTENSION("standardweg|standard (?:travel|extension)|course standard|l.{0,2}ngen.{0,2}nderung|verl.{0,2}ngerung"
            + "|verformung|allungamento|alargamiento|伸び|удлинение"),
    CROSSHEAD("cross ?head|traverse|stroke|position|mas?chine|actuator|piston|kolben|nominal|nominell|ストローク|ход"),
    TRAVEL(
            "disp|extension\\b|travel|weg|d.{1,2}placement|course|corsa|desplaz|spostamento|lvdt|deflection|変位|перемещение"),
    /** Not a reading along the specimen's axis. */
    OTHER("command|set ?point|soll|consigne|error|\\brate\\b|speed|velocity|geschwindigkeit|vitesse|transvers|lateral"
            + "|quer|width|breite|plasti|\\b(?:peak|max|min)|modul|virtual|幅"),
    TRUE("\\btrue|\\bwahr|\\bvrai|\\blog|真"),
    ABSOLUTE("\\babs|position"),
    COMPRESSION("(?<!tension.)compressi|\\bdruck(?:vers|pr|spann|kraft|fest)|stauchung|anvil|圧縮|сжати"),

    AFTER_TEST("final|after|nach |bruch|break|rupture|\\b[sldab]u\\b|reduction|破断"),
    WIDTH("width|breite|largeur|\\bb0\\b|幅|ширина"),
    THICKNESS("thickness|dicke|paisseur|\\ba0\\b|厚|толщина"),
    DIAMETER("diam|durchmesser|\\bd0\\b|直径|外径|диаметр"),
    INNER("inner|inside|innen|int.{1,2}rieur|内径"),
    WALL("wall|wand|paroi|肉厚"),
    GAUGE_LENGTH("gau?ge ?length|me.{1,2}l.{0,2}nge|\\bl[0oe]\\b|longueur (?:initiale|de jauge|de base)|base de mesure"
            + "|標点"),
    /** What a strain refers to when no gauge length is given. */
    SPECIMEN_LENGTH("(?:^|: |specimen |initial |anvil )(?:height|length)$|probenh.{0,2}he|\\bh0\\b|hauteur|高さ"),
    SHAPE("geometry|shape|form|形状"),
    ROUND("circular|round|cylind|\\brod|rund|rond|tub|丸"),

    MODULUS("modul|young|^e$|^me$|弾性率"),
    UPPER_YIELD("upper yield|obere streck|\\bre ?h\\b|上降伏"),
    PROOF("\\brp ?0[ .,]2|offset 0[.,]2|proof|dehngrenze|耐力"),
    PEAK("max|peak|ultimate|strength|festigkeit|sistance|\\b(?:rm|fm|uts)\\b|最大|引張強"),
    YIELD("yield|streck|降伏"),
    BREAK("break|bruch|rupture|fracture|^at?$|破断");

    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

    private final Pattern pattern;

    Term(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    boolean isIn(String name) {
        return pattern.matcher(plain(name)).find();
    }

    /** In lower case, without accents, and with spaces for underscores. */
    static String plain(String name) {
        String apart = Normalizer.normalize(name, Normalizer.Form.NFKD);
        return Normalizer.normalize(ACCENTS.matcher(apart).replaceAll(""), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .strip();
    }
}
