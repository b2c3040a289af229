funktion start(){
    wenn (nicht 0 und wahr){ ausgabezeile(als_text(länge("süß"))) } # expect: 3
}
