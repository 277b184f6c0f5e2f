title: {hr: Izrada i ograničenja proračuna, en: Manufacture and limits of the calculation}

steps:
  - title: {hr: Izrada i montaža, en: Manufacture and assembly}
    steps:
      - text:
          hr: |
            Varijator je oblikovan za male serije, sa standardnim dijelovima gdje god je to moguće. Tarenice se nitriraju
            u struji amonijaka, čime postaju otporne na abrazijsko i adhezijsko trošenje, a radne im se staze fino bruse.

            Polovice kućišta izrađuju se od čeličnih limova S235JR, spojenih kutnim zavarima. Provrti se obrađuju na
            sastavljenom kućištu, a ležajna mjesta vratila V1 i V3 zavaruju se nakon toga. Opruge se prednaprežu
            pritezanjem poklopaca vratila na kraju montaže. Kako se tarenice troše, poklopce treba povremeno pritegnuti.
          en: |
            The variator is designed for small series, with standard parts wherever possible. The discs are nitrided in
            ammonia against abrasive and adhesive wear, and their tracks are finely ground.

            The halves of the housing are fillet-welded from S235JR plate. The bores are machined with the halves put
            together, and the bearing seats of the shafts V1 and V3 are welded on afterwards. The springs are preloaded
            by tightening the shaft covers at the end of assembly. As the discs wear, the covers must be retightened.

  - title: {hr: Što proračun ne obuhvaća, en: What the calculation leaves out}
    steps:
      - text:
          hr: |
            Uz navedene ispravke, proračun zadržava model izvornog rada, pa i ova njegova pojednostavnjenja:

            - Računa se s normalnom silom koja je u pojedinom dodiru *potrebna*. Opruge daju stalnu silu i ne mogu je
              pratiti, pa su dodiri u dijelu raspona pritisnuti jače nego što je izračunato. Normalne sile na istoj
              međutarenici općenito nisu jednake, a njihova je razlika zanemarena.
            - Faktor trenja vrijedi za suhi čelik. U ulju bi bio znatno manji, a normalne sile znatno veće.
            - Moment zakretanja odnosi se na mirovanje; tijekom vrtnje potreban je mnogo manji.
            - Vreteno je provjereno za jednu polugu, iako pokreće poluge svih međutarenica. Trošenje tarenice T1 isto je
              tako računato za jednu međutarenicu, a obodne sile duž međuvratila nisu uzete u obzir.
            - Pera su provjerena na boku utora u vratilu, a ne na nižem boku u glavini.
            - Nosivosti ležajeva preuzete su iz izvornog rada i dijelom odstupaju od uobičajenih kataloških vrijednosti,
              pa ih prije narudžbe treba provjeriti.
          en: |
            Apart from the corrections noted, the calculation keeps the model of the source thesis, and with it these
            simplifications:

            - It uses the normal force that each contact *needs*. The springs give a constant force and cannot follow it,
              so over part of the range the contacts are pressed harder than calculated. The two normal forces on a roller
              are in general unequal, and their difference is not accounted for.
            - The friction coefficient is that of dry steel. In oil it would be much lower and the normal forces much higher.
            - The tilt torque is that at standstill; a running drive needs far less.
            - The spindle is checked for one lever, although it moves those of all rollers. The wear of disc T1 likewise
              counts one roller, and the tangential forces along the tilt shaft are neglected.
            - The keys are checked on the flank in the shaft, not on the lower flank in the hub.
            - The bearing ratings are those of the source thesis and partly differ from the usual catalogue values, so they
              should be confirmed before ordering.
