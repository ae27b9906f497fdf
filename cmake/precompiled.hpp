// What nearly every file includes.

#include <algorithm>
#include <filesystem>
#include <functional>
#include <map>
#include <rastrum/rastrum.hpp>
#include <sstream>
