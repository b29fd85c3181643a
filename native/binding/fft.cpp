#include "binding/modules.h"

namespace argand::binding {

void exportFft(Exports) {}

}  // namespace argand::binding
