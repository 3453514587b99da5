// SPDX-License-Identifier: GPL-3.0-or-later
// The factor F in the drag force 3 pi mu d epsilon slip F, for a fluid fraction
// epsilon in (0, 1] and Re = epsilon |slip| d/nu. F leaves out the force of the
// mean pressure gradient.

#ifndef closures_dragLaws_H
#define closures_dragLaws_H

namespace closures
{

//- A lone sphere in creeping flow: Capecelatro Eq. 6.2
double stokesDrag(double fluidFraction, double Re);

//- A lone sphere at any Reynolds number, whatever the fluid fraction
double schillerNaumannDrag(double fluidFraction, double Re);

//- The same by Putnam's curve, as the whole force of fluid and pressure. It is
//  DPMFoam's sphereDrag.
double putnamDrag(double fluidFraction, double Re);

//- Random arrays of equal spheres: Capecelatro Eq. 2.46, with Newton's regime
//  above Re = 1000
double tennetiDrag(double fluidFraction, double Re);

constexpr double wenYuExponent = 3.65;

//- A lone sphere's drag, divided by the fluid fraction to this exponent
double wenYuDrag(double fluidFraction, double Re, double exponent);

//- Ergun's packed bed below a fluid fraction of 0.8, otherwise Wen and Yu's law
double ergunWenYuDrag(double fluidFraction, double Re);

//- The same with the constants of Tsuji et al. (1993)
double tsujiDrag(double fluidFraction, double Re);

//- Random arrays of equal spheres: Beetstra et al. (2007)
double beetstraDrag(double fluidFraction, double Re);

//- Their factor on F as first published, for a diameter of sizeRatio times the
//  Sauter mean
double beetstraSizeFactor(double fluidFraction, double sizeRatio);

// These three are from Boyalakuntla (2003), section 4.2.1.
double diFeliceDrag(double fluidFraction, double Re);
double happelDrag(double fluidFraction, double Re);
double syamlalOBrienDrag(double fluidFraction, double Re);

}

#endif
