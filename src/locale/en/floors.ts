export const floors = {
  kind: {
    parapet: 'Parapet',
  },
  input: {
    oneWeight: 'needs a unitWeight or a weight, and not both.',
    notInLibrary: 'there is no "{{id}}" in the library.',
    ribTooWide: 'must be less than the spacing of the joists, {{spacing, length}}.',
    notForJoists: 'is not for a hollow-block floor, whose depth comes from its blocks and topping.',
    onlyForSystem: 'is only for a slab whose system is "{{system}}".',
    flightsTooWide: 'makes the flights wider than the well, which is {{width, length}} wide.',
    wellNotRectangle: "must be a rectangle of four corners: it is a stair's well.",
    notForStairs: 'cannot be given for a stair.',
    coverTooDeep: 'is more than half of the depth, {{depth, length}}.',
  },
  check: {
    topping: 'Least topping',
    ribSpacing: 'Spacing of the joists',
    pace: "Blondel's rule",
    stairFits: 'Room in the well',
    floorSupport: 'Supports',
    partEarthquake: 'Earthquake on the parapet',
    punchingNearHole: 'Punching beside an opening',
  },
  reason: {
    floor: {
      flat: 'The slab rests on columns with no beams. Its punching under gravity is checked; its bending, its deflection and the moments of an earthquake are not.',
      irregular:
        'This panel is neither convex between supports nor a plain cantilever. Add beams that part it, or trim its openings.',
      noBearer: 'The joists here meet no beam or wall. Turn their span, or add a beam.',
      nothingSpans: 'The slab lies wholly on its beams and walls.',
      split: 'It goes on into another slab with no beam or wall between them. Draw the bay as one slab, or add a beam.',
      twistedLintel:
        'Nothing behind the cantilever takes its moment, which twists the wall over an opening. Span the floor behind towards it, or add a beam there.',
      cutPerimeter: 'An opening or two edges cut the perimeter round the column.',
      noSite: 'The code gives no force without the site. Give its zone, or type the seismic coefficient.',
      tallParapet:
        'It is over {{most}} times as high as it is thick, so its own weight bends it too. That is not worked out here.',
      stairNear: "No beam or wall runs along the floor's side of the well.",
      stairFar: 'Nothing holds the far side of the well. It needs a wall there, or a beam of its own.',
      stairBeam: "An end of the stair's beam meets no column or wall.",
    },
  },
  notice: {
    loadAlone: 'Slab "{{id}}" of storey {{storey}} has no floor system: it loads the building, and is not designed.',
    stairFoot:
      'Stair "{{id}}" starts in storey {{storey}}. All its load goes on the floor that it climbs to: add that of its foot to the beam under it.',
    shortColumns:
      'The beam of stair "{{id}}" meets its supports between two floors of storey {{storey}}. The analysis leaves that out: tie those columns closely over their whole height.',
  },
  joistMethod: {
    simple: 'Simple span',
    forfaitaire: 'Forfaitaire method',
    reducedCaquot: "Caquot's reduced method",
    caquot: "Caquot's method",
    elastic: 'Elastic analysis',
    why: {
      oneSpan: 'it has one span',
      chosen: 'the engineer chose it',
      noOther: 'the live load is placed on the worst spans',
      heavyLive: 'the live load is over twice the dead load and over {{least, pressure, brief}}',
      sections: 'its section changes from span to span',
      spans: 'one span is over a quarter longer than the next',
      cracking: 'cracking is harmful',
      cantilever: 'it holds a cantilever',
      allHold: 'the live load is moderate, the section constant, the spans alike and cracking not harmful',
    },
  },
  step: {
    floor: {
      plate: 'by plate theory, for a panel of {{lx, length}} by {{ly, length}}',
      builtIn: 'by plate theory, with the continuous side built in',
      neighbour: 'from the panel or the cantilever across the support',
      patterned: '{{method}}, with the live load on the worst spans',
      cantilever: 'from the cantilever that it holds',
      twoThirds: 'with two thirds of the dead load',
      reaction: 'reaction of a simple span of {{span, length}}',
      patch: 'from {{from, length}} to {{to, length}}',
    },
  },
  part: {
    floor: {
      slab: 'Slab',
      balcony: 'Balcony',
      joist: 'Joist',
      joistType: 'Joist of type {{number}}',
      panel: 'Panel at x = {{x, length}}, y = {{y, length}}',
      at: 'near x = {{x, length}}, y = {{y, length}}',
      span: 'span {{number}} of {{length, length}}',
      overhang: 'overhang of {{length, length}}',
      inSpan: 'in the span',
      supports: 'over the supports',
      mainWay: 'in the span, the main way',
      otherWay: 'in the span, the long way',
      root: 'at the root',
      lifted: 'lifted by the earthquake',
      onColumn: 'on column {{id}}',
      flights: 'Flights and landings',
      treads: 'Cantilever treads',
      holdingWall: 'Wall of {{thickness, length}} that holds it',
      crankedBeam: 'Cranked beam',
      landingBeam: 'Landing beam',
    },
  },
  bars: {
    floor: {
      method: '{{method}} ({{clause}}): {{why}}.',
      oneWay: 'Spans one way, over {{lx, length}}.',
      twoWay: 'Spans both ways: {{lx, length}} by {{ly, length}}.',
      bottom:
        'Bottom, along the span of {{span, length}}: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      across: 'Bottom, the other way: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      top: 'Top, over {{length, length}} from each support: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      cantilever:
        'Top, along the projection of {{projection, length}}: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      spread: 'Distribution bars: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      lifted: 'Bottom, for the vertical earthquake: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      upright: 'Vertical, each face: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      level: 'Horizontal, each face: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      topThrough: 'Top, right across: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      inWall:
        'Added in the wall, upright on both faces: Ø{{diameter}} at {{spacing, length}} ({{steel, steelPerLength}})',
      runBack:
        'The top bars run {{length, length}} back into the floor; with none behind, {{anchorage, length}} into the support.',
      rib: 'In {{part}}: bottom {{bottom}} Ø{{bottomDiameter}}; top {{top}} Ø{{topDiameter}} over {{reach, length}} from each support; stirrups Ø{{diameter}} at {{spacing, length}}',
      ribThrough:
        'In {{part}}: bottom {{bottom}} Ø{{bottomDiameter}}; top {{top}} Ø{{topDiameter}} all along; stirrups Ø{{diameter}} at {{spacing, length}}',
      mesh: {
        across: 'Topping, across the joists: Ø{{diameter}} at {{spacing, length}}, for {{steel, steelPerLength}}',
        along: 'Topping, along the joists: Ø{{diameter}} at {{spacing, length}}, for {{steel, steelPerLength}}',
      },
      steps: '{{risers}} risers of {{riser, displacement}}, with treads of {{tread, length}}',
      crossed: 'Where a flight meets the landing above it, the bottom bars cross and run on for {{length, length}}.',
    },
  },
};
