export const cures = {
  general:
    'Open the check in the inspector: its working shows what governs. A larger section, a stronger concrete or a smaller load usually cures it.',
  structure:
    'Mend the errors above: every floor needs support, and bracing in both directions that does not all meet at one point.',
  drift:
    'Add or lengthen walls in that direction, near the edges of the plan, and bring the centre of rigidity towards the centre of mass.',
  stability: 'Stiffen the storey with walls or larger columns, or lighten the floors above it.',
  modalMass: 'Ask for more modes in the project’s settings, or leave their number automatic.',
  staticMethod: 'Choose the response spectrum as the method in the project’s settings.',
  system:
    'In the project’s settings, choose the system that the model really is, or add the walls or frames that the chosen one needs.',
  systemHeight: 'Brace the building with shear walls and choose a system that has them, or take storeys off.',
  frameShare:
    'Choose a system in which the walls take the whole earthquake, or enlarge the frames and check them for their 25 %.',
  redundancy: 'Spread the shear over more walls or more bays of frame, so that no one member takes much of it.',
  overturning: 'Widen the base in that direction, add a basement, or lighten the upper storeys.',
  baseSliding:
    'Give the friction from the soil report. If it is not enough, embed the building or key its foundations.',
  wallGravity:
    'The walls carry too much of the weight for this system. Choose bearing walls, or pass floor load to columns.',
  wallShear: 'Add or lengthen walls in the weaker direction, or choose a system that counts on the frames.',
  timeHistory: 'Run that analysis in another program. Where the period is the cause, more walls will shorten it.',
  verticalAction: 'Check these beams by hand for the vertical earthquake, or shorten the cantilever or the span.',
  design:
    'Open this line for the reason. Most often the building could not be analysed, or needs the finite-element model.',
  floorContact: 'Extend the slab to the wall, or move the wall under the slab.',
  bending: 'Enlarge the section, or add walls that take the earthquake off it. If its bars are fixed, add steel.',
  wallBending:
    'Thicken the wall, give it end columns or a return, or add walls in the same direction. If its bars are fixed, add steel.',
  beamBending:
    'Deepen or widen the beam, or shorten its span. A short beam between walls draws moment as it deepens: widen it instead.',
  axial: 'Enlarge the section in the lower storeys, use a stronger concrete, or add columns to share the load.',
  shear:
    'Widen the section or use a stronger concrete. Short members between stiff ones draw shear: lengthen them, or add walls.',
  shearInWall: 'Thicken the wall, narrow its openings, or add walls in the same direction to share the shear.',
  jointSliding: 'Thicken the wall so that more vertical steel fits, or add walls to share the shear.',
  slender: 'Enlarge the thinner side of the section, or shorten its free height with beams.',
  thickness: 'Thicken the wall, or stiffen its ends with columns or returns.',
  size: 'Bring the sides within the code’s least sizes and proportions, which the check states.',
  leastSteel: 'Add steel to the fixed bars, or release them. With automatic bars, allow larger diameters.',
  crowded: 'The section is too small for its steel. Enlarge it, or use fewer and larger bars.',
  barSpacing: 'Use more bars of a smaller diameter, or release the fixed bars.',
  barDiameter:
    'Choose a diameter within the code’s limits, or allow one in the project’s settings. A thicker wall takes larger bars.',
  ends: 'Lengthen the end zones of the fixed bars, or thicken the wall so that less of it is compressed.',
  ties: 'Use closer or larger ties, or more legs. If they are automatic, widen the section.',
  materials: 'Choose grades of concrete and steel within the code’s range, and check their units.',
  warping: 'The core twists. Close it with lintels, thicken its legs, or add walls near the edges of the plan.',
  bendingAcross: 'Enlarge the column across the wall, or shorten the beam that frames into it.',
  strongColumn:
    'Enlarge the column, or make the beams that meet it shallower. With walls as the main bracing the rule often lapses.',
  jointShear: 'Enlarge the column, or deepen the beams so that they need less steel.',
  concreteStress: 'Deepen the section, use a stronger concrete, or add compression steel.',
  steelStress: 'Add tension steel or deepen the section, and check that the cracking class is the right one.',
  deflection: 'Deepen the beam, or shorten its span with a column.',
  anchorage: 'Widen the end support along the beam, or use more bars of a smaller diameter.',
  ductility: 'Thicken the wall or give it end columns, so that less of it is compressed.',
  lintel:
    'Thicken the wall, or add walls that relieve it. A wider opening makes a softer lintel, which draws less shear.',
  soilPressure: 'Give the allowable pressure from the soil report, then lengthen or widen the footing.',
  footingOverturning: 'Lengthen the footing, deepen it under more soil, or bring more floor load on to the wall.',
  sliding:
    'Give the friction from the soil report. If it is not enough, make the footing heavier or tie it to the others.',
  footingDepth: 'Thicken the foundation, or give it ribs. If its bars are fixed, add steel.',
  lifted: 'Shift the footing under the resultant, lengthen it, or strap it to its neighbour.',
  flotation: 'Make the raft heavier, or found it higher. Check the depth of the water.',
  settlement: 'Give the soil’s modulus or its layer of clay. Then widen the foundation, or go to a raft.',
  bond: 'Use more bars of a smaller diameter, or thicken the footing. A longer overhang anchors them better.',
  rigidity: 'Deepen the raft or its ribs, or design it on springs only.',
  groundBeam: 'Deepen or widen the ribs, or the tie or strap beam.',
  tied: 'Select two members on different footings and add a tie beam, until all the footings are joined.',
  placing: 'Resize or shift the foundation, or put the members of two that meet on one footing.',
  foundations: 'Add a footing under these members, or a raft; or propose foundations for the whole building.',
  earth: 'Give the soil’s angle of friction, then thicken the wall. If no earth bears on it, say so in its properties.',
  floorDepth:
    'Thicken the slab or take deeper blocks, add a beam to shorten the span, or lighten the layers. If its bars are fixed, add steel.',
  floorSupport: 'Open this line for the reason. Put beams or walls round the panel, or turn its span towards them.',
  joists: 'Thicken the topping, or set the joists closer.',
  pace: 'Change the riser, or empty the tread so that it follows the riser.',
  stairFits: 'Lengthen the well, start the stair from its shorter side, or take three flights.',
  parapet: 'Thicken or lower the parapet. If its bars are fixed, add steel.',
};
