import type { cures as english } from '../../en/app/cures.ts';

export const cures: typeof english = {
  general:
    'Ouvrez la vérification dans l’inspecteur : son détail montre ce qui gouverne. Une section plus forte, un meilleur béton ou une charge moindre y remédie souvent.',
  structure:
    'Corrigez les erreurs ci-dessus : chaque plancher doit être porté, et contreventé dans les deux sens par des éléments non concourants.',
  drift:
    'Ajoutez ou allongez des voiles dans ce sens, près des façades, et rapprochez le centre de rigidité du centre de masse.',
  stability: 'Raidissez le niveau par des voiles ou de plus gros poteaux, ou allégez les planchers au-dessus.',
  modalMass: 'Demandez plus de modes dans les paramètres du projet, ou laissez leur nombre automatique.',
  staticMethod: 'Choisissez la méthode modale spectrale dans les paramètres du projet.',
  system:
    'Dans les paramètres du projet, choisissez le système qui correspond au modèle, ou ajoutez les voiles ou portiques qu’il exige.',
  systemHeight:
    'Contreventez par des voiles et choisissez un système qui en comporte, ou réduisez le nombre de niveaux.',
  frameShare:
    'Choisissez un système où les voiles reprennent tout le séisme, ou renforcez les portiques et vérifiez-les sous leurs 25 %.',
  redundancy:
    'Répartissez l’effort tranchant sur plus de voiles ou de travées, pour qu’aucun élément n’en prenne trop.',
  overturning: 'Élargissez la base dans ce sens, ajoutez un sous-sol, ou allégez les niveaux hauts.',
  baseSliding: 'Donnez le frottement du rapport de sol. S’il ne suffit pas, ancrez le bâtiment ou prévoyez des bêches.',
  wallGravity:
    'Les voiles portent trop de poids pour ce système. Choisissez les voiles porteurs, ou reportez des charges sur les poteaux.',
  wallShear:
    'Ajoutez ou allongez des voiles dans le sens faible, ou choisissez un système qui compte sur les portiques.',
  timeHistory:
    'Faites cette analyse dans un autre logiciel. Si la période est en cause, des voiles en plus la réduiront.',
  verticalAction: 'Vérifiez ces poutres à la main sous le séisme vertical, ou réduisez le porte-à-faux ou la portée.',
  design:
    'Ouvrez cette ligne pour la raison. Le plus souvent, le bâtiment n’a pu être analysé, ou demande le modèle aux éléments finis.',
  floorContact: 'Prolongez le plancher jusqu’au voile, ou ramenez le voile sous le plancher.',
  bending:
    'Agrandissez la section, ou ajoutez des voiles qui la soulagent du séisme. Si ses armatures sont imposées, ajoutez de l’acier.',
  wallBending:
    'Épaississez le voile, donnez-lui des poteaux d’about ou un retour, ou ajoutez des voiles dans le même sens. Si ses armatures sont imposées, ajoutez de l’acier.',
  beamBending:
    'Augmentez la hauteur ou la largeur de la poutre, ou réduisez sa portée. Une poutre courte entre voiles attire d’autant plus de moment qu’elle est haute : élargissez-la plutôt.',
  axial: 'Agrandissez la section dans les niveaux bas, prenez un béton plus résistant, ou ajoutez des poteaux.',
  shear:
    'Élargissez la section ou prenez un béton plus résistant. Un élément court entre éléments raides attire l’effort tranchant : allongez-le, ou ajoutez des voiles.',
  shearInWall: 'Épaississez le voile, réduisez ses ouvertures, ou ajoutez des voiles dans le même sens.',
  jointSliding: 'Épaississez le voile pour loger plus d’aciers de couture, ou ajoutez des voiles.',
  slender: 'Augmentez le petit côté de la section, ou réduisez sa hauteur libre par des poutres.',
  thickness: 'Épaississez le voile, ou raidissez ses abouts par des poteaux ou des retours.',
  size: 'Ramenez les côtés aux dimensions minimales et aux proportions du règlement, données par la vérification.',
  leastSteel:
    'Ajoutez de l’acier aux armatures imposées, ou libérez-les. En automatique, autorisez de plus gros diamètres.',
  crowded:
    'La section est trop petite pour son acier. Agrandissez-la, ou prenez des barres plus grosses et moins nombreuses.',
  barSpacing: 'Mettez plus de barres d’un diamètre moindre, ou libérez les armatures imposées.',
  barDiameter:
    'Prenez un diamètre admis par le règlement, ou autorisez-en un dans les paramètres. Un voile plus épais admet de plus grosses barres.',
  ends: 'Allongez les zones d’about des armatures imposées, ou épaississez le voile pour réduire sa zone comprimée.',
  ties: 'Resserrez les cadres, augmentez leur diamètre ou le nombre de brins. En automatique, élargissez la section.',
  materials: 'Prenez un béton et un acier dans le domaine du règlement, et vérifiez leurs unités.',
  warping:
    'Le noyau se tord. Fermez-le par des linteaux, épaississez ses ailes, ou ajoutez des voiles près des façades.',
  bendingAcross:
    'Agrandissez le poteau perpendiculairement au voile, ou réduisez la portée de la poutre qui s’y encastre.',
  strongColumn:
    'Agrandissez le poteau, ou réduisez la hauteur des poutres qui y aboutissent. Avec un contreventement par voiles, la règle tombe souvent.',
  jointShear: 'Agrandissez le poteau, ou augmentez la hauteur des poutres pour qu’elles demandent moins d’acier.',
  concreteStress:
    'Augmentez la hauteur de la section, prenez un béton plus résistant, ou ajoutez des aciers comprimés.',
  steelStress: 'Ajoutez des aciers tendus ou augmentez la hauteur, et vérifiez le cas de fissuration.',
  deflection: 'Augmentez la hauteur de la poutre, ou réduisez sa portée par un poteau.',
  anchorage: 'Élargissez l’appui de rive dans le sens de la poutre, ou mettez plus de barres d’un diamètre moindre.',
  ductility: 'Épaississez le voile ou donnez-lui des poteaux d’about, pour réduire sa zone comprimée.',
  lintel:
    'Épaississez le voile, ou ajoutez des voiles qui le soulagent. Une ouverture plus large donne un linteau plus souple, moins sollicité.',
  soilPressure: 'Donnez la contrainte admissible du rapport de sol, puis allongez ou élargissez la semelle.',
  footingOverturning: 'Allongez la semelle, enterrez-la davantage, ou faites porter plus de plancher au voile.',
  sliding:
    'Donnez le frottement du rapport de sol. S’il ne suffit pas, alourdissez la semelle ou reliez-la aux autres par des longrines.',
  footingDepth:
    'Épaississez la fondation, ou ajoutez des nervures. Si ses armatures sont imposées, ajoutez de l’acier.',
  lifted:
    'Centrez la semelle sous la résultante, allongez-la, ou reliez-la à sa voisine par une poutre de redressement.',
  flotation: 'Alourdissez le radier, ou remontez son assise. Vérifiez la profondeur de la nappe.',
  settlement: 'Donnez le module du sol ou sa couche d’argile. Élargissez ensuite la fondation, ou passez à un radier.',
  bond: 'Prenez des barres plus nombreuses et plus fines, ou épaississez la semelle. Un débord plus long les ancre mieux.',
  rigidity: 'Augmentez la hauteur du radier ou de ses nervures, ou calculez-le sur ressorts seulement.',
  groundBeam: 'Augmentez la hauteur ou la largeur des nervures, de la longrine ou de la poutre de redressement.',
  tied: 'Sélectionnez deux éléments sur des semelles différentes et ajoutez une longrine, jusqu’à les relier toutes.',
  placing:
    'Redimensionnez ou décalez la fondation, ou portez sur une seule semelle les éléments de deux semelles qui se touchent.',
  foundations:
    'Ajoutez une semelle sous ces éléments, ou un radier ; ou faites proposer les fondations de tout le bâtiment.',
  earth:
    'Donnez l’angle de frottement du sol, puis épaississez le voile. S’il ne soutient pas de terres, indiquez-le dans ses propriétés.',
  floorDepth:
    'Épaississez la dalle ou prenez des hourdis plus hauts, ajoutez une poutre pour réduire la portée, ou allégez les couches. Si les armatures sont imposées, renforcez-les.',
  floorSupport:
    'Ouvrez cette ligne pour en voir la cause. Bordez le panneau de poutres ou de voiles, ou orientez sa portée vers eux.',
  joists: 'Épaississez la table de compression, ou resserrez les poutrelles.',
  pace: 'Modifiez la contremarche, ou videz le giron pour qu’il la suive.',
  stairFits: 'Allongez la cage, faites partir l’escalier de son petit côté, ou prenez trois volées.',
  parapet: 'Épaississez ou abaissez l’acrotère. Si les armatures sont imposées, renforcez-les.',
};
