import type * as english from '../en/floors.ts';

export const floors: typeof english.floors = {
  kind: {
    parapet: 'Acrotère',
  },
  input: {
    oneWeight: 'demande un poids volumique (unitWeight) ou un poids (weight), et non les deux.',
    notInLibrary: 'la bibliothèque ne contient pas « {{id}} ».',
    ribTooWide: 'doit être inférieure à l’entraxe des poutrelles, {{spacing, length}}.',
    notForJoists:
      'ne vaut pas pour un plancher à corps creux, dont la hauteur est celle des hourdis et de la dalle de compression.',
    onlyForSystem: 'ne vaut que pour une dalle dont le système est « {{system}} ».',
    flightsTooWide: 'rend les volées plus larges que la cage, qui fait {{width, length}}.',
    wellNotRectangle: 'doit être un rectangle de quatre sommets : c’est la cage d’un escalier.',
    notForStairs: 'ne peut pas être donné pour un escalier.',
    coverTooDeep: 'dépasse la moitié de la hauteur, {{depth, length}}.',
  },
  check: {
    topping: 'Épaisseur de la dalle de compression',
    ribSpacing: 'Entraxe des poutrelles',
    pace: 'Relation de Blondel',
    stairFits: 'Place dans la cage',
    floorSupport: 'Appuis',
    partEarthquake: 'Séisme sur l’acrotère',
    punchingNearHole: 'Poinçonnement près d’une trémie',
  },
  reason: {
    floor: {
      flat: 'La dalle repose sur des poteaux sans poutres. Son poinçonnement sous les charges verticales est vérifié ; sa flexion, sa flèche et les moments dus au séisme ne le sont pas.',
      irregular:
        'Ce panneau n’est ni convexe entre appuis ni une simple console. Ajoutez des poutres qui le partagent, ou des chevêtres autour des trémies.',
      noBearer: 'Ici les poutrelles ne rencontrent ni poutre ni voile. Tournez leur portée ou ajoutez une poutre.',
      nothingSpans: 'La dalle repose tout entière sur ses poutres et ses voiles.',
      split:
        'Elle se poursuit dans une autre dalle sans poutre ni voile entre elles. Dessinez la travée d’une seule dalle, ou ajoutez une poutre.',
      twistedLintel:
        'Rien derrière la console ne reprend son moment, qui tord le voile au-dessus d’une ouverture. Orientez vers elle la portée du plancher, ou ajoutez-y une poutre.',
      cutPerimeter: 'Une trémie ou deux bords coupent le contour autour du poteau.',
      noSite: 'Le règlement ne donne pas de force sans le site. Donnez sa zone ou saisissez le coefficient sismique.',
      tallParapet:
        'Sa hauteur dépasse {{most}} fois son épaisseur : son poids propre le fléchit aussi, ce qui n’est pas calculé ici.',
      stairNear: 'Ni poutre ni voile ne longe la cage du côté du plancher.',
      stairFar: 'Rien ne porte le fond de la cage. Il y faut un voile, ou une poutre palière.',
      stairBeam: 'Un about de la poutre palière ne rencontre ni poteau ni voile.',
    },
  },
  notice: {
    loadAlone:
      'La dalle « {{id}} » du niveau {{storey}} n’a pas de système de plancher : elle charge le bâtiment et n’est pas dimensionnée.',
    stairFoot:
      'L’escalier « {{id}} » part du niveau {{storey}}. Toute sa charge va au plancher d’arrivée : ajoutez celle de son pied à la poutre qui le porte.',
    shortColumns:
      'La poutre de l’escalier « {{id}} » rejoint ses appuis entre deux planchers du niveau {{storey}}. L’analyse n’en tient pas compte : serrez les cadres de ces poteaux sur toute leur hauteur.',
  },
  joistMethod: {
    simple: 'Travée isostatique',
    forfaitaire: 'Méthode forfaitaire',
    reducedCaquot: 'Méthode de Caquot minorée',
    caquot: 'Méthode de Caquot',
    elastic: 'Analyse élastique',
    why: {
      oneSpan: 'elle n’a qu’une travée',
      chosen: 'l’ingénieur l’a choisie',
      noOther: 'la charge d’exploitation est placée sur les travées les plus défavorables',
      heavyLive: 'la charge d’exploitation dépasse le double de la charge permanente et {{least, pressure, brief}}',
      sections: 'sa section change d’une travée à l’autre',
      spans: 'une travée dépasse sa voisine de plus d’un quart',
      cracking: 'la fissuration est préjudiciable',
      cantilever: 'elle porte une console',
      allHold:
        'la charge d’exploitation est modérée, la section constante, les travées voisines et la fissuration peu préjudiciable',
    },
  },
  step: {
    floor: {
      plate: 'par la théorie des plaques, pour un panneau de {{lx, length}} sur {{ly, length}}',
      builtIn: 'par la théorie des plaques, le côté continu étant encastré',
      neighbour: 'du panneau ou de la console de l’autre côté de l’appui',
      patterned: '{{method}}, avec la charge d’exploitation sur les travées les plus défavorables',
      cantilever: 'de la console qu’elle porte',
      twoThirds: 'avec les deux tiers de la charge permanente',
      reaction: 'réaction d’une travée isostatique de {{span, length}}',
      patch: 'de {{from, length}} à {{to, length}}',
    },
  },
  part: {
    floor: {
      slab: 'Dalle',
      balcony: 'Balcon',
      joist: 'Poutrelle',
      joistType: 'Poutrelle de type {{number}}',
      panel: 'Panneau en x = {{x, length}}, y = {{y, length}}',
      at: 'vers x = {{x, length}}, y = {{y, length}}',
      span: 'travée {{number}} de {{length, length}}',
      overhang: 'porte-à-faux de {{length, length}}',
      inSpan: 'en travée',
      supports: 'sur appuis',
      mainWay: 'en travée, dans le sens principal',
      otherWay: 'en travée, dans le grand sens',
      root: 'à l’encastrement',
      lifted: 'soulevée par le séisme',
      onColumn: 'sur le poteau {{id}}',
      flights: 'Volées et paliers',
      treads: 'Marches en console',
      holdingWall: 'Voile de {{thickness, length}} qui la porte',
      crankedBeam: 'Poutre brisée',
      landingBeam: 'Poutre palière',
    },
  },
  bars: {
    floor: {
      method: '{{method}} ({{clause}}) : {{why}}.',
      oneWay: 'Porte dans un seul sens, sur {{lx, length}}.',
      twoWay: 'Porte dans les deux sens : {{lx, length}} sur {{ly, length}}.',
      bottom:
        'En bas, dans le sens de la portée de {{span, length}} : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      across: 'En bas, dans l’autre sens : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      top: 'Chapeaux, sur {{length, length}} depuis chaque appui : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      cantilever:
        'En haut, dans le sens du porte-à-faux de {{projection, length}} : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      spread: 'Armatures de répartition : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      lifted:
        'En bas, pour le séisme vertical : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      upright: 'Verticales, sur chaque face : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      level: 'Horizontales, sur chaque face : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      topThrough: 'En haut, filantes : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      inWall:
        'En plus dans le voile, verticales sur les deux faces : Ø{{diameter}} tous les {{spacing, length}} ({{steel, steelPerLength}})',
      runBack:
        'Les barres supérieures se prolongent de {{length, length}} dans le plancher ; à défaut, de {{anchorage, length}} dans l’appui.',
      rib: 'Pour la {{part}} : en bas {{bottom}} Ø{{bottomDiameter}} ; chapeaux {{top}} Ø{{topDiameter}} sur {{reach, length}} depuis chaque appui ; étriers Ø{{diameter}} tous les {{spacing, length}}',
      ribThrough:
        'Pour {{part}} : en bas {{bottom}} Ø{{bottomDiameter}} ; en haut {{top}} Ø{{topDiameter}} filants ; étriers Ø{{diameter}} tous les {{spacing, length}}',
      mesh: {
        across:
          'Dalle de compression, en travers des poutrelles : Ø{{diameter}} tous les {{spacing, length}}, pour {{steel, steelPerLength}}',
        along:
          'Dalle de compression, le long des poutrelles : Ø{{diameter}} tous les {{spacing, length}}, pour {{steel, steelPerLength}}',
      },
      steps: '{{risers}} contremarches de {{riser, displacement}}, giron de {{tread, length}}',
      crossed:
        'Là où une volée rejoint le palier du haut, les barres inférieures se croisent et se prolongent de {{length, length}}.',
    },
  },
};
