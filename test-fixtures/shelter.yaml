openapi: 3.1.0
info: { title: Shelter, version: "1.0" }
servers: [{ url: "https://shelter.example" }]
security: [{ bearer: [] }]
paths:
  /pets:
    get:
      tags: [pets]
      responses:
        "200":
          description: The pets.
          headers:
            X-Total: { required: true, schema: { type: integer } }
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { type: array, items: { $ref: "#/components/schemas/Pet" } }
    post:
      tags: [pets]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewPet" }
            examples:
              wrong: { value: { name: 7, kind: cat } }
              right: { value: { name: Biscuit, kind: dog } }
      responses:
        "201": { $ref: "#/components/responses/Pet" }
  /pets/{petId}:
    parameters: [{ $ref: "#/components/parameters/PetId" }]
    get:
      tags: [pets]
      responses:
        "200": { $ref: "#/components/responses/Pet" }
    patch:
      tags: [pets]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { type: object, properties: { name: { type: string, minLength: 1 } } }
      responses:
        "200": { $ref: "#/components/responses/Pet" }
    delete:
      tags: [pets]
      responses:
        "204": { description: The pet is gone. }
  /pets/{petId}/photo:
    parameters: [{ $ref: "#/components/parameters/PetId" }]
    put:
      tags: [pets]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { type: object, required: [photo], properties: { photo: { type: string, format: binary } } }
            encoding: { photo: { contentType: image/png } }
      responses:
        "204": { description: The photo is stored. }
  /me:
    get:
      responses:
        "200":
          description: The caller.
          content:
            application/json:
              schema:
                type: object
                required: [name, home]
                properties:
                  name: { type: string }
                  home: { type: string }
                  pin: { type: string, writeOnly: true }
          links:
            home: { operationId: getHouse, parameters: { code: "$response.body#/home" } }
  /houses/{code}:
    get:
      operationId: getHouse
      parameters: [{ name: code, in: path, required: true, schema: { type: string } }]
      responses:
        "200":
          description: A house.
          content:
            application/json:
              schema:
                type: object
                required: [rooms, opened]
                properties:
                  rooms: { type: integer }
                  opened: { type: string, format: date }
  /feedings:
    get:
      responses:
        "200":
          description: Each feeding as it happens.
          content:
            text/event-stream:
              schema: { type: object, properties: { grams: { type: integer } } }
  /hours:
    get:
      security: []
      responses: { "200": { $ref: "#/components/responses/Anything" } }
  /prices:
    get:
      responses: { "200": { $ref: "#/components/responses/Anything" } }
  /donors:
    get:
      responses: { "200": { $ref: "#/components/responses/Anything" } }
  /rota:
    get:
      responses: { "200": { $ref: "#/components/responses/Anything" } }
  /budget:
    get:
      responses: { "200": { $ref: "#/components/responses/Anything" } }
  /news:
    get:
      responses: { "200": { $ref: "#/components/responses/Anything" } }
  /audit:
    get:
      responses: { "200": { $ref: "#/components/responses/Anything" } }
  /search:
    get:
      deprecated: true
      parameters: [{ name: kinds, in: query, required: true, explode: false, example: [cat, dog], schema: { type: array } }]
      responses: { "200": { $ref: "#/components/responses/Anything" } }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  parameters:
    PetId: { name: petId, in: path, required: true, example: 1, schema: { type: integer } }
  responses:
    Pet:
      description: A pet.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Pet" }
    Anything:
      description: Any object.
      content:
        application/json:
          schema: { type: object }
  schemas:
    NewPet:
      type: object
      required: [name, kind]
      properties:
        name: { type: string }
        kind: { type: string, enum: [cat, dog] }
    Pet:
      type: object
      required: [id, name, kind]
      properties:
        id: { type: integer }
        name: { type: string }
        kind: { type: string, enum: [cat, dog] }
