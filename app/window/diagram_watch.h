#pragma once

namespace gyradius {

class MainWindow;

/// From now on, fits the view whenever a topic starts to show something more, such as the diagram of a shear force.
void revealNewDiagrams(MainWindow& window);

}  // namespace gyradius
