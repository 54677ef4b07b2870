/* The tables that make up Int, Fixed and Float. */
#ifndef APNUM_PYTHON_TYPES_H
#define APNUM_PYTHON_TYPES_H

#include "stable_abi.h"

extern PyType_Spec int_spec, fixed_spec, float_spec;
extern PyMethodDef int_methods[], fixed_methods[], float_methods[];
extern PyGetSetDef int_properties[], fixed_properties[], float_properties[];

#endif
