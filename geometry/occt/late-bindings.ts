/**
 * Changes to the JavaScript half of opencascade.js. Left alone, it spends most of its start making a class and
 * compiling functions for each of its bindings, of which we call about one in a thousand.
 */
export type Patch = readonly [found: string, replacement: string];

/** Puts a `register` function off: its calls are queued in `queue`, by their class, for `NAME_now`. */
const queued = (register: string, queue: string): Patch => [
  `function ${register}(`,
  `function ${register}(...call){enqueue(${queue},call[0],[${register}_now,call])}function ${register}_now(`,
];

export const LATE_BINDINGS: readonly Patch[] = [
  [
    "function createNamedFunction(name,body){",
    "function createNamedFunction(name,body){return function(){return body.apply(this,arguments)};",
  ],
  [
    "return getWasmTableEntry(rawFunction)}var fp=",
    "var later=(...args)=>getWasmTableEntry(rawFunction)(...args);later.entry=rawFunction;return later}var fp=",
  ],
  [
    "function craftInvokerFunction(",
    `function craftInvokerFunction(name,types,owner,invoker,target){var crafted;return function(){
       crafted??=craftNow(name,types,owner,invoker.entry?getWasmTableEntry(invoker.entry):invoker,target);
       return crafted.apply(this,arguments)}}
     function craftNow(`,
  ],
  // A class is made when something needs its type. It gets its constructors and static functions when it is first
  // asked for by name, and its methods with its first handle. Its first three arguments are types, the 11th its name.
  [
    "function __embind_register_class(",
    `var classByType=new Map,typeByName=new Map,lateStatics=new Map,lateMethods=new Map;
     function enqueue(queue,type,call){var calls=queue.get(type);calls?calls.push(call):queue.set(type,[call])}
     function dequeue(queue,type){
       var calls=queue.get(type)??[];queue.delete(type);for(var[register,call]of calls)register(...call)}
     function __embind_register_class(...call){
       for(var i=0;i<3;i++)classByType.set(call[i],call);
       typeByName.set(makeLegalFunctionName(readLatin1String(call[10])),call[0])}
     function bindClass(type){
       var call=classByType.get(type);
       if(!call)return;
       for(var i=0;i<3;i++)classByType.delete(call[i]);
       registerClassNow(...call);
       var made=registeredTypes[call[0]];if(made)made.registeredClass.rawType=call[0]}
     function bindMethods(owner){
       if(!owner||owner.isBound)return;
       owner.isBound=true;bindMethods(owner.baseClass);dequeue(lateMethods,owner.rawType)}
     Module.bindings=Object.create(new Proxy({},{get(_,name,bindings){
       var type=typeByName.get(name);
       if(type===undefined)return Module[name];
       bindClass(type);dequeue(lateStatics,type);
       return Object.defineProperty(bindings,name,{value:Module[name]})[name]}}));
     function registerClassNow(`,
  ],
  queued("__embind_register_class_constructor", "lateStatics"),
  queued("__embind_register_class_class_function", "lateStatics"),
  queued("__embind_register_class_function", "lateMethods"),
  queued("__embind_register_class_property", "lateMethods"),
  [
    "function whenDependentTypesAreResolved(myTypes,dependentTypes,getTypeConverters){",
    "function whenDependentTypesAreResolved(myTypes,dependentTypes,getTypeConverters){dependentTypes.forEach(bindClass);",
  ],
  [
    "function requireRegisteredType(rawType,humanName){",
    "function requireRegisteredType(rawType,humanName){bindClass(rawType);",
  ],
  ["var registeredPointerRecord=", "bindClass(actualType);var registeredPointerRecord="],
  // A property descriptor for every handle is several times slower than an assignment.
  [
    "return attachFinalizer(Object.create(prototype,{$$:{value:record}}))",
    "bindMethods(record.ptrType.registeredClass);var handle=Object.create(prototype);handle.$$=record;return handle",
  ],
];
